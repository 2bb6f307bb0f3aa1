-- How text runs around exhibits in Word. On a two-column page, what is wide gets a one-column section.

local paper, word = use("paper"), use("formats/word")

local flow = {}

-- Less text than this, in bytes, is too little to fill two columns.
local FEW_LINES = 240

-- Marks the blocks of an exhibit.
function flow.display(blocks, wide)
  return pandoc.Div(blocks, { class = wide and "display across" or "display" })
end

-- Pandoc fits the author's picture to the page, and would let it run into the next column.
function flow.within_column(image)
  local width = image.attributes.width
  local percent = tonumber((width or ""):match("^(.*)%%$") or "")
  if percent then
    image.attributes.width = percent / 100 * paper.page.column .. "pt"
  elseif not (width or image.attributes.height) then
    local known, size = pcall(function() return pandoc.image.size(select(2, pandoc.mediabag.fetch(image.src))) end)
    if not known or 72 * size.width / size.dpi_horz > paper.page.column then
      image.attributes.width = paper.page.column .. "pt"
    end
  end
  return image
end

local function is(block, class)
  return block ~= nil and block.t == "Div" and block.classes:includes(class)
end

local function is_heading(block)
  local style = block.t == "Div" and block.attributes["custom-style"] or ""
  return block.t == "Header" or style:find("^Unnumbered Heading") ~= nil
end

-- Returns the index of the exhibit that follows `from` after only a few lines, or nil.
local function next_exhibit(blocks, from)
  local length = 0
  for index = from + 1, #blocks do
    if is(blocks[index], "display") then return index end
    length = length + #pandoc.utils.stringify(blocks[index])
    if length > FEW_LINES then return nil end
  end
end

-- Returns which blocks span both columns. A few lines between two wide exhibits do too, and so
-- does a heading right above one, which would otherwise end the second column.
local function spanning(blocks)
  local wide = {}
  for index, block in ipairs(blocks) do
    wide[index] = wide[index] or is(block, "across")
    local last = is(block, "across") and next_exhibit(blocks, index)
    if last and is(blocks[last], "across") then
      for between = index + 1, last do wide[between] = true end
    end
  end
  for index = #blocks - 1, 1, -1 do
    wide[index] = wide[index] or wide[index + 1] and is_heading(blocks[index])
  end
  return wide
end

-- Ends a section before and after each wide run, and unindents the paragraph after an exhibit.
function flow.arrange(blocks)
  local arranged, wide = pandoc.Blocks({}), spanning(blocks)
  for index, block in ipairs(blocks) do
    if wide[index] ~= (wide[index - 1] or false) then
      -- LibreOffice loses an equation that opens a section, hence the second gap.
      arranged:extend({ word.gap(word.section(wide[index] and paper.page.columns or 1)), word.gap() })
    end
    local continues = block.t == "Para" and is(blocks[index - 1], "display")
    arranged:insert(continues and word.styled("First Paragraph", { block }) or block)
  end
  if wide[#blocks] then arranged:insert(word.gap(word.section(1))) end
  return arranged
end

return flow
