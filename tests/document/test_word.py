import posixpath
import subprocess
import zipfile

import pytest
from PIL import Image

from rendered import M, W, docx_part, pdf_pages, program, word_text
from sample_paper import FILLER, FRONT, HOSTILE, sample_paper, show
from semifolio.document.layouts import LAYOUTS

R = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}"


def values(root, *tags, attribute="val"):
    return [each.get(W + attribute) for tag in tags for each in root.iter(W + tag)]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_part_style_and_link_of_the_file_exists(render, layout):
    path = render(FRONT, "docx", sample_paper("id", layout, stocks=20, name=HOSTILE))
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
    parts = {name: docx_part(path, name) for name in names if name.endswith((".xml", ".rels"))}
    body = parts["word/document.xml"]
    links = {each.get("Id"): each for each in parts["word/_rels/document.xml.rels"]}
    used = {value for each in body.iter() for key, value in each.items() if key.startswith(R)}
    assert len(used) >= 5
    for link in map(links.__getitem__, used):
        assert posixpath.join("word", link.get("Target")) in names

    styles = values(parts["word/styles.xml"], "style", attribute="styleId")
    assert set(values(body, "pStyle", "rStyle", "tblStyle")) <= set(styles)
    assert len(styles) == len(set(styles))

    bookmarks = values(body, "bookmarkStart", attribute="name")
    fields = [each.text.split() for each in body.iter(W + "instrText")]
    assert {field[1] for field in fields if field[0] == "REF"} <= set(bookmarks)
    assert set(values(body, "hyperlink", attribute="anchor")) <= {None, *bookmarks}
    assert sorted(values(body, "bookmarkStart", attribute="id")) == sorted(
        set(values(body, "bookmarkEnd", attribute="id"))
    )
    # Word calls a file corrupt if a cell does not end in a paragraph, or a row misses the grid.
    for table in body.iter(W + "tbl"):
        for row in table.findall(W + "tr"):
            spans = (values(cell[0], "gridSpan") or [1] for cell in row.findall(W + "tc"))
            assert sum(int(span) for (span,) in spans) == len(table.find(W + "tblGrid"))
            assert all(cell[-1].tag == W + "p" for cell in row.findall(W + "tc"))


def test_tables_equations_and_captions_are_words_own(render):
    body = docx_part(render(FRONT, "docx"))
    fields = [each.text.split()[:2] for each in body.iter(W + "instrText")]
    assert [fields.count(["SEQ", name]) for name in ("Table", "Figure", "Equation")] == [3, 2, 2]
    assert len(list(body.iter(W + "tblHeader"))) == 3
    assert len(list(body.iter(M + "oMathPara"))) == 3
    rows = [[word_text(cell) for cell in row.iter(W + "tc")] for row in body.iter(W + "tr")]
    assert ["S01W", "−0.0100", "−0.0101", "−0.0102"] in rows
    assert "Two bars, for ADRO" in [each.get("descr") for each in body.iter()]


def test_a_wide_table_interrupts_the_two_columns(render):
    body = docx_part(render(FRONT, "docx", sample_paper("en", "two-column", stocks=20)))
    assert values(body, "cols", attribute="num") == ["1", "2", "1", "2"]


@pytest.mark.parametrize(("between", "sections"), [("A line.", 4), (FILLER, 6)])
def test_a_few_lines_between_wide_exhibits_span_the_page_too(render, between, sections):
    text = FILLER + show("tbl-matrix") + between + show("fig-prices") + FILLER
    body = docx_part(render(text, "docx", sample_paper("en", "two-column", stocks=8)))
    assert values(body, "cols", attribute="num") == ["1", "2"] * (sections // 2)


@pytest.mark.parametrize("heading", ["## Matrices", "## Matrices {.unnumbered}"])
def test_a_heading_stays_above_its_wide_exhibit(render, heading):
    text = f"{FILLER}\n\n{heading}\n\n{show('tbl-matrix')}{FILLER}"
    blocks = list(docx_part(render(text, "docx", sample_paper("en", "two-column", stocks=8)))[0])
    at = next(i for i, each in enumerate(blocks) if "".join(each.itertext()) == "Matrices")
    # A section's columns are stated at its end.
    columns = [n for each in blocks[at:] for n in values(each, "cols", attribute="num")]
    assert columns == ["1", "2"]


@pytest.mark.parametrize(("entries", "sections"), [(3, ["1", "2"]), (7, ["1", "2", "1", "2"])])
def test_a_wide_matrix_interrupts_the_two_columns(render, entries, sections):
    row = " & ".join(["0.000123"] * entries)
    text = f"A\n\n$$S = \\begin{{bmatrix}} {row} \\\\ {row} \\end{{bmatrix}}$$\n\nB"
    body = docx_part(render(text, "docx", sample_paper("en", "two-column")))
    assert values(body, "cols", attribute="num") == sections


@pytest.mark.parametrize(("size", "inches"), [("", 3.3), ("{width=50%}", 1.65), ("{width=1in}", 1)])
def test_the_authors_picture_stays_within_its_column(render, project, size, inches):
    Image.new("L", (2000, 100)).save(project / "own.png")
    body = docx_part(render(f"![Own](own.png){size}", "docx", sample_paper("en", "two-column")))
    (extent,) = (each for each in body.iter() if each.tag.endswith("}extent"))
    assert int(extent.get("cx")) / 914400 == pytest.approx(inches, abs=0.02)


def test_the_authors_table_has_the_styles_of_ours(render):
    body = docx_part(render("| a | b |\n|---|--:|\n| 1 | 2 |\n\n: Own {#tbl-own}", "docx"))
    table = list(body.iter(W + "tbl"))[-1]
    assert values(table, "pStyle") == ["TableHeadText"] * 2 + ["TableText"] * 2
    assert values(table, "jc").count("right") == 2


def test_libreoffice_numbers_the_headings_and_shows_every_formula(render, tmp_path):
    office = program("soffice", "libreoffice")
    path = render(FRONT, "docx", sample_paper("id", "two-column", stocks=20))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", "pdf", "--outdir", tmp_path, path]
    subprocess.run(command, check=True, capture_output=True)
    text = " ".join(pdf_pages(tmp_path / "my report.pdf"))
    for words in ("II. RESULTS", "B. Screen", "Tabel 2 (lanjutan)", "VaR", "−0,1919"):
        assert words in text
    assert "III." not in text
    assert "¿" not in text  # Its mark for a formula that it cannot read.


def test_a_formula_keeps_its_number_and_a_picture_its_caption_in_one_column(render):
    body = docx_part(render(show("eq-risk fig-weights"), "docx", sample_paper("en", "two-column")))
    formula, picture = (x for x in body.iter(W + "tbl") if values(x, "tblStyle") == ["Layout"])
    assert "(1)" in word_text(formula) and word_text(picture).startswith("Figure")
    assert len(values(formula, "cantSplit")) == len(values(picture, "cantSplit")) == 1


def test_a_thesis_justifies_its_numbered_items(render):
    text = "## Start\n\n1. One\n2. Two\n\nAnd\n\n- Three"
    body = docx_part(render(text, "docx", sample_paper("id", "skripsi")))
    items = [values(each, "pStyle") for each in body.iter(W + "p") if values(each, "numId")]
    assert items == [["NumberedItem"], ["NumberedItem"], ["Compact"]]
