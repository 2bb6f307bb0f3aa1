-- One shape for every table, figure and display equation, ours or the author's: a div of class
-- `exhibit` that holds a caption, a body and a note. The body of a generated table or figure
-- stays in the staged paper until a format sets it.

local markdown, paper = use("markdown"), use("paper")

local exhibits = {}

local is_space = markdown.is_space

local function exhibit(kind, id, caption, body, note)
  return pandoc.Div(
    { pandoc.Plain(caption), pandoc.Div(body), pandoc.Plain(note or {}) },
    pandoc.Attr(id, { "exhibit" }, { kind = kind }))
end

local function equation(id, maths)
  return exhibit("eq", id, {}, { pandoc.Plain(maths) })
end

function exhibits.generated(name)
  local staged = paper.exhibits[name]
  if staged.kind == "eq" then return equation(name, pandoc.Math("DisplayMath", staged.tex)) end
  local note = (staged.note or "") ~= "" and markdown.inlines(staged.note) or nil
  local div = exhibit(staged.kind, name, markdown.inlines(staged.caption), {}, note)
  div.classes:insert("staged")
  return div
end

-- Returns the parts of an exhibit, or nil for any other div.
function exhibits.open(div)
  if not div.classes:includes("exhibit") then return nil end
  local parts = {
    id = div.identifier,
    kind = div.attributes.kind,
    caption = div.content[1].content,
    body = div.content[2].content,
    note = div.content[3].content,
    staged = div.classes:includes("staged") and paper.exhibits[div.identifier] or nil,
  }
  parts.maths = parts.kind == "eq" and parts.body[1].content[1] or nil
  return parts
end

local function trimmed(inlines)
  while is_space(inlines[1]) do inlines:remove(1) end
  while is_space(inlines[#inlines]) do inlines:remove() end
  return inlines
end

local function is_display(inline)
  return inline.t == "Math" and inline.mathtype == "DisplayMath"
end

-- Lifts `$$ ... $$ {#eq-name}` out of its paragraph.
local function split_paragraph(paragraph)
  -- Most have none, which a walk tells without handing each word to Lua.
  local has_display = false
  paragraph:walk({ Math = function(maths) has_display = has_display or is_display(maths) end })
  if not (has_display and paragraph.content:find_if(is_display)) then return nil end
  local inlines = paragraph.content
  local blocks, words, index = pandoc.Blocks({}), pandoc.Inlines({}), 1
  local function flush()
    if #trimmed(words) > 0 then blocks:insert(pandoc.Para(words)) end
    words = pandoc.Inlines({})
  end
  while index <= #inlines do
    local inline = inlines[index]
    if is_display(inline) then
      flush()
      local after = is_space(inlines[index + 1]) and index + 2 or index + 1
      local word = inlines[after]
      local id = word and word.t == "Str" and word.text:match("^{#(eq%-[^}]+)}$")
      blocks:insert(equation(id or "", inline))
      if id then index = after end
    else
      words:insert(inline)
    end
    index = index + 1
  end
  flush()
  return blocks
end

local function labelled_table(grid)
  local caption = pandoc.utils.blocks_to_inlines(grid.caption.long)
  local id, last = grid.identifier, caption[#caption]
  -- An older Pandoc leaves the label in the caption.
  if id == "" and last and last.t == "Str" and last.text:match("^{#tbl%-.+}$") then
    id = caption:remove().text:sub(3, -2)
  end
  if not id:match("^tbl%-") then return nil end
  grid.identifier, grid.caption = "", { long = {} }
  return exhibit("tbl", id, trimmed(caption), { grid })
end

local function labelled_figure(figure)
  if not figure.identifier:match("^fig%-") then return nil end
  local caption = pandoc.utils.blocks_to_inlines(figure.caption.long)
  local body = figure.content:walk({
    Plain = function(plain) return pandoc.Para(plain.content) end,
    Image = function(image)
      image.attributes["fig-alt"] = image.attributes["fig-alt"] or pandoc.utils.stringify(image.caption)
      image.caption = {}
      return image
    end,
  })
  return exhibit("fig", figure.identifier, caption, body)
end

-- `::: {#fig-name}` ends in its caption; a code cell carries it as an attribute.
local function labelled_div(div)
  local kind = div.identifier:match("^(tbl)%-") or div.identifier:match("^(fig)%-")
  if not kind then return nil end
  local body, caption = div.content, {}
  if div.attributes[kind .. "-cap"] then
    caption = markdown.inlines(div.attributes[kind .. "-cap"])
  elseif #body > 1 and body[#body].t == "Para" then
    caption = body:remove().content
  end
  if div.classes:includes("cell") then body = { pandoc.Div(body, { class = "cell" }) } end
  return exhibit(kind, div.identifier, caption, body)
end

-- Brings the author's labelled tables and figures, and all display mathematics, into that shape.
function exhibits.gather(doc)
  doc.blocks = doc.blocks:walk({
    traverse = "topdown",
    Div = function(div)
      if div.classes:includes("exhibit") then return div, false end
      return labelled_div(div)
    end,
    Table = function(grid) return labelled_table(grid) or grid, false end,
    Figure = labelled_figure,
    Note = function(note) return note, false end,
    Para = function(paragraph)
      local blocks = split_paragraph(paragraph)
      if blocks then return pandoc.Div(blocks, { class = "paragraph" }), false end
      return paragraph, false
    end,
  })
  return doc
end

return exhibits
