"""The thesis that `semifolio new` writes, under Quarto and without it."""

import re

from commands.driving import STOCKS, run, succeeded
from rendered import W, docx_part, pdf_pages, text_of

# Where a page breaks a table, only a PDF repeats its number.
NUMBERS = re.compile(
    r"(?:Tabel|Gambar) [\dL]+\.\d+\b(?! \(lanjutan)|Persamaan \([\d.]+\)|BAB [IV]+\b"
)
CHAPTERS = (
    "PENDAHULUAN",
    "TINJAUAN PUSTAKA",
    "METODE PENELITIAN",
    "HASIL DAN PEMBAHASAN",
    "PENUTUP",
)


def test_the_skeleton_is_a_whole_thesis_on_both_routes(project):
    def semifolio(*arguments):
        command = [project.python, "-m", "semifolio", *arguments]
        return succeeded(run(command, project.folder, project.env))

    given = ("layout:skripsi", "lang:id", "prices:prices.csv", "risk_free:1%")
    period = ("start:2022-01-03", "end:2022-06-30", f"tickers:[{','.join(STOCKS)}]")
    semifolio("new", "mine.qmd", *(word for each in given + period for word in ("-P", each)))
    skeleton = (project / "mine.qmd").read_text("utf-8")
    project.write("mine.qmd", skeleton.replace('student-id: ""', 'student-id: "0240501"'))
    assert "no effect" not in project.render("mine.qmd", "--output-dir", "theirs")
    done = semifolio("render", "mine.qmd", "--to", "pdf,docx", "--output-dir", "ours")
    assert "Quarto" not in done.stderr

    files = [
        project / f"{route}/mine.{to}" for route in ("theirs", "ours") for to in ("pdf", "docx")
    ]
    texts = [text_of(each) for each in files]
    for text in texts:
        assert NUMBERS.findall(text) == NUMBERS.findall(texts[0])
        for words in ("NIM 0240501", "[Gelar]", "Keywords:", "Tabel 4.1.", "Tabel L.1.", "(3.1)"):
            assert words in text
    for path in files[::2]:
        pages = pdf_pages(path)
        opening = [page for page in pages if page.startswith("BAB ") and ". . ." not in page]
        assert len(opening) == 5 and all(map(str.__contains__, opening, CHAPTERS, strict=True))
        assert pages[1].endswith(" ii") and opening[0].endswith(" 1")
    for path in files[1::2]:
        fields = [each.text.split()[0] for each in docx_part(path).iter(W + "instrText")]
        assert fields.count("TOC") == 3
