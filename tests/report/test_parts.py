"""The parts of a whole paper and of a thesis, and where large exhibits go."""

import re

import numpy as np
import pytest

from report.paper_text import plain, prose, table, written
from semifolio.report import write_paper
from studies import ROOT, paper_study, prices_from, random_prices, study

CHAPTERS = {
    "en": "Introduction, Literature review, Method, Results and discussion, "
    "Conclusion and suggestions",
    "id": "Pendahuluan, Tinjauan Pustaka, Metode Penelitian, Hasil dan Pembahasan, Penutup",
}
PROMPT = r"For the author to write|Diisi oleh penulis"


def written_out(paper, name="paper"):
    def inner(found):
        return written_out(paper, found[1]) if found[1] in paper.sections else f"<{found[1]}>"

    return re.sub(r'::: \{\.study show="([\w-]+)"\}\n:::', inner, paper.sections[name])


@pytest.mark.parametrize("optimizer", ["estrada", "equal"])
def test_a_paper_cites_fifteen_works_and_the_software(tmp_path, optimizer):
    text = prose(written(study(tmp_path, random_prices(1), optimizer=optimizer)))
    works = set(re.findall(r"@([a-z]+\d{4})", text))
    assert len(works - {"semifolio2026"}) >= 15
    assert {"entrisnasari2015", "sitanggang2025", "nabila2025", "dewi2026"} < works
    assert "semifolio2026" in works
    assert not re.search(PROMPT, text)


def test_the_replicated_paper_is_cited_where_it_is_replicated():
    assert (
        "printed in @entrisnasari2015" in written(paper_study("jii-2015")).sections["replication"]
    )


@pytest.mark.parametrize(("lang", "other"), [("en", "Penelitian ini"), ("id", "This study")])
def test_a_thesis_has_five_chapters_two_abstracts_and_its_prompts(tmp_path, lang, other):
    paper = written(study(tmp_path, random_prices(1), layout="skripsi", lang=lang))
    text = written_out(paper)
    assert ", ".join(re.findall(r"(?m)^## ([^{\n]+)$", text)) == CHAPTERS[lang]
    assert paper.other_abstract.startswith(other)
    assert len(re.findall(PROMPT, text)) == 4
    assert re.search(PROMPT, paper.sections["data-source"])
    asked, answered = (
        len(re.findall(r"(?m)^1\. ", paper.sections[name])) for name in ("questions", "conclusion")
    )
    assert asked == answered == len(re.findall(r"(?m)^1\. ", paper.sections["aims"])) == 4


def test_a_thesis_lists_its_prices_and_returns(tmp_path):
    prices = prices_from({"AAAA": [0.1, -0.5, 0.2] * 4, "BBBB": [0, 0.25, -0.2] * 4})
    params = {"method": "all", "downside": "zero", "returns": "simple", "layout": "skripsi"}
    paper = written(study(tmp_path, prices, **params))
    assert [*map(plain, table(paper, "appendix-prices").rows[2])] == ["5 Jan 2022", "55.00", "125"]
    assert table(paper, "appendix-returns").rows[1][1:] == ("−0.500000", "0.250000")


@pytest.mark.parametrize(("stocks", "appended"), [(12, False), (13, True)])
def test_large_matrices_go_to_the_appendix(tmp_path, stocks, appended):
    paper = written(study(tmp_path, random_prices(1, stocks), method="all"))
    placed = re.findall(r'show="([\w-]+)"', paper.sections.get("appendix", ""))
    assert placed == ["tbl-correlations", "tbl-matrix", "tbl-inputs", "tbl-settings"] * appended


@pytest.mark.parametrize(
    ("stocks", "working", "drawn"),
    [(2, True, False), (3, True, True), (12, False, False), (13, False, True)],
)
def test_a_heat_map_stands_in_for_a_table_that_is_in_the_appendix(tmp_path, stocks, working, drawn):
    paper = written(study(tmp_path, random_prices(1, stocks), method="all", working=working))
    assert ("@fig-correlations" in prose(paper)) == drawn
    assert ('"fig-correlations" .on-request' in paper.sections["screening"]) != drawn


@pytest.mark.parametrize(("layout", "follows"), [("article", True), ("two-column", False)])
def test_a_table_that_does_not_float_stands_before_its_interpretation(tmp_path, layout, follows):
    text = written_out(written(study(tmp_path, random_prices(1), layout=layout)))
    for name, lead, reading in [
        ("statistics", "summarises the daily returns", "The mean ranges"),
        ("risk", "gives the measures of risk", "gives the portfolio a semivariance of"),
        ("performance", "gives the Sharpe index", "than this beta would imply"),
    ]:
        at = text.index(f"<tbl-{name}>")
        assert text.index(lead) < at
        assert (reading in text[at:].split("###")[0]) == follows


@pytest.mark.parametrize(("stocks", "working", "rows"), [(15, 0, 15), (16, 0, 2), (16, 1, 16)])
def test_a_long_screening_table_leaves_the_losers_to_the_statistics(
    tmp_path, stocks, working, rows
):
    swings = np.random.default_rng(1).normal(0, 0.001, (stocks, 40))
    prices = prices_from({f"S{n:02}": (0.01 if n < 2 else -0.01) + x for n, x in enumerate(swings)})
    paper = written(study(tmp_path, prices, downside="zero", working=bool(working)))
    shown = table(paper, "screening")
    assert [row[0] for row in shown.rows] == [f"S{n:02}" for n in range(rows)]
    assert ("positive mean" in shown.caption) == (rows < stocks)


def test_an_overriding_template_gets_the_exhibits_that_it_cites(tmp_path):
    result = study(tmp_path, random_prices(1), optimizer="exact")
    own = tmp_path / "templates/en/conclusion.md"
    own.parent.mkdir(parents=True)
    own.write_text("## Conclusion\n\nSee @fig-weights and @tbl-matrix.\n")
    usual, overridden = (written_out(write_paper(result, each)) for each in (ROOT, tmp_path))
    for placed in ("<fig-weights>", "-matrix>"):
        assert placed in overridden and placed not in usual


@pytest.mark.parametrize("section", ["method-screen", "matrices"])
def test_a_section_that_would_wait_is_shown_if_a_project_overrides_it(tmp_path, section):
    result = study(tmp_path, random_prices(1), method="all", optimizer="exact")
    own = tmp_path / f"templates/en/{section}.md"
    own.parent.mkdir(parents=True)
    own.write_text("### My own words\n")
    assert "My own words" in written_out(write_paper(result, tmp_path))


def test_any_study_has_an_appendix_to_place_even_if_it_is_empty(tmp_path):
    assert written(study(tmp_path, random_prices(1))).sections["appendix"] == ""
