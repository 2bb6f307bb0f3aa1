"""The written paper, before any format: whole, consistent, and true of odd data."""

import re

import numpy as np
import pytest

from report.paper_text import plain, prose, table, unasked, written
from semifolio.report import write_paper
from studies import MARKET, ROOT, paper_study, random_prices, study

EVERYTHING = {
    "working": True, "compare": True, "subset_sizes": [1, 2], "end": "2022-05-20",
    "holdout_end": "2022-06-20", "walk_forward": True, "uncertainty": True, "draws": 100,
    "orders": True,
}  # fmt: skip


def faulty():
    prices = random_prices(3, stocks=8)
    prices.iloc[:3, 0] = prices.iloc[[20, 105], 1] = prices.iloc[40, -1] = np.nan
    prices.iloc[50:, 2] *= 3
    prices.iloc[60:75, 3] = prices.iloc[60, 3]
    return prices


CASES = {
    "everything": (faulty(), {"method": "correlation", "threshold": 0, "min_size": 2} | EVERYTHING),
    "one stock, at a loss": (random_prices(1, 1, drift=-0.01), {"method": "all"} | EVERYTHING),
    "no index": (
        random_prices(2).drop(columns="^JKSE"),
        {"method": "top-sharpe", "downside": "mean", "optimizer": "variance"} | EVERYTHING,
    ),
    "target and cap": (
        random_prices(4),
        {"target_return": 0.002, "max_weight": 0.4, "working": True, "layout": "two-column"},
    ),
    "clusters": (random_prices(5, 9), {"method": "k-medoids", "frequency": "weekly", "k": 3}),
    "many candidates": (
        random_prices(6, 7, drift=0.006),
        {"method": "correlation", "threshold": 1},
    ),
    "many stocks": (
        random_prices(7, 60, 40),
        {"method": "all", "optimizer": "exact", "working": True},
    ),
    "exact": (random_prices(8, 4), {"method": "all", "optimizer": "exact", "max_weight": 0.3}),
    "variance": (random_prices(8, 4), {"method": "all", "optimizer": "variance"}),
}

# What would only repeat the text or another exhibit, by the table in docs/writing.md.
WAITING = {
    "everything": "tbl-jumps",
    "one stock, at a loss": "fig-weights",
    "no index": "",
    "target and cap": "",
    "clusters": "fig-correlations fig-sharpe fig-silhouettes fig-weights tbl-screening",
    "many candidates": "fig-correlations fig-sharpe fig-weights",
    "many stocks": "",
    "exact": "eq-matrix fig-correlations fig-weights matrices method-screen tbl-screening",
    "variance": "eq-semicovariance eq-semivariance eq-shortfall fig-correlations fig-weights "
    "method-screen tbl-screening",
}


def write(folder, case, **params):
    ratios = folder / "ratios.csv"
    rows = "".join(f"S0{i},{i % 4},{i * i % 7},{i}\n" for i in range(8))
    ratios.write_text("ticker,ROA,ROE,PER\n" + rows, "utf-8")
    prices, given = CASES[case]
    return write_paper(study(folder, prices, fundamentals=ratios, **given | params), folder)


@pytest.mark.parametrize("lang", ["en", "id"])
@pytest.mark.parametrize("case", CASES)
def test_every_exhibit_is_placed_once_and_cited(tmp_path, case, lang):
    paper = write(tmp_path, case, lang=lang)
    text, waiting = unasked(paper)
    names = sorted(each.name for each in (*paper.tables, *paper.figures, *paper.equations))
    # The appendix takes its large tables from the body, and some exhibits wait to be cited.
    assert sorted(waiting) == WAITING[case].split()
    assert not any(f"@{name}" in text for name in waiting)
    names = [name for name in names if name not in waiting]
    body = text.replace(plain(paper.sections.get("appendix", "")), "")
    assert sorted(re.findall(r'show="((?:tbl|fig|eq)-[\w-]+)"', body)) == names
    outright = set(re.findall(r"@((?:tbl|fig|eq)-[\w-]*\w)", re.sub(r"\[[^]]*]\{\.see}", "", text)))
    assert outright <= set(names) <= set(re.findall(r"@([\w-]*\w)", text))
    works = set(re.findall(r"@\w+\{(\w+),", (ROOT / "templates/references.bib").read_text("utf-8")))
    assert set(re.findall(r"@([a-z]+\d{4})", text)) <= works

    # The settings are shown as they are typed, with decimal points and English names.
    written = [table for table in paper.tables if table.name != "tbl-settings"]
    cells = " ".join(cell for table in written for row in table.rows for cell in row)
    assert not re.search(
        r"\b(nan|inf|None)\b|\{[{%]", " ".join([text, cells, *paper.values.values()])
    )
    assert all(len(row) == len(table.columns) for table in paper.tables for row in table.rows)
    assert all(figure.alt and "<image" not in figure.svg for figure in paper.figures)
    assert "in-sample" in paper.abstract
    if lang == "id":
        assert "in-sample" in paper.english_abstract
        assert not re.search(r"\b(the|and|with|of)\b", text + cells)
        mathematics = " ".join(each.tex for each in paper.equations)
        assert not re.search(r"\b0\.\d\d+\b(?!\.\d)", text + cells + mathematics)


def test_one_losing_stock_is_not_praised(tmp_path):
    text = prose(write(tmp_path, "one stock, at a loss"))
    assert "With a single stock there is nothing to optimise" in text
    assert "was below the daily risk-free rate" in text
    assert not re.search(r"exceeded the daily risk-free|\b1 stocks|best portfolio", text)


def test_the_idx30_paper_says_what_was_found(shared):
    result = paper_study("idx30-2022", shared(MARKET), holdout_end="2023-12-31")
    paper = write_paper(result, ROOT)
    text = prose(paper)
    for sentence in (
        "holds ICBP (57.56%), PGAS (26.34%) and ADRO (16.10%)",
        "drops ANTM, ASII, SMGR and TLKM, whose means are not above zero",
        "keeps ADRO, ICBP, PGAS and UNTR, from which four candidate portfolios can be formed",
        "Portfolio 2 is the best by the Sharpe index, with 0.083893",
        "which overstates the true one, ",
        ", by 64.1%",
        "returned −12.27%, against 6.16% for IHSG",
        "did worse than IHSG",
    ):
        assert sentence in text
    assert paper.values["best.weights.ADRO"] == "16.10%"
    assert paper.values["portfolios.4.semideviation"] == "0.00921361"
    matrix = next(each for each in paper.equations if each.name == "eq-matrix")
    assert "0.00026270 & 0.00003931 & 0.00010119" in matrix.tex


def test_the_working_tables_match_the_jii_papers_first_rows(shared):
    tables = {t.name: t for t in write_paper(paper_study("jii-2023", shared(MARKET)), ROOT).tables}
    rows = tables["tbl-working-returns"].rows
    assert [row[0] for row in rows[:6]] == ["1", "2", "3", "⋮", "240", "241"]
    adro, akra = (float(cell) for cell in rows[1][2:4])
    assert (adro, akra) == pytest.approx((0.02747, 0.02532), abs=1e-5)
    assert rows[-1][2] == "−0.001452"


@pytest.mark.parametrize("stocks", [22, 23, 50])
def test_the_heat_map_is_legible_on_a_two_column_page(tmp_path, stocks):
    result = study(tmp_path, random_prices(8, stocks), method="all", layout="two-column")
    figures = {each.name: each for each in write_paper(result, tmp_path).figures}
    # The SVG scales letters that are drawn 100 points high.
    scales = re.findall(r"scale\(([\d.]+) -[\d.]+\)", figures["fig-correlations"].svg)
    assert len(scales) > 2 * stocks
    assert 100 * min(map(float, scales)) > 5.5


def test_published_figures_give_only_what_follows_from_them():
    paper = write_paper(paper_study("jii-2015"), ROOT)
    assert {each.name for each in paper.figures} == {"fig-flow", "fig-weights", "fig-sharpe"}
    own = prose(paper).replace(plain(paper.sections["earlier-studies"]), "")
    assert not re.search("(?i)value at risk|kurtosis|closing price|beta|true semi", own)
    working = next(each for each in paper.equations if each.name == "eq-weight-working")
    # The paper's row sums, their total and its weights.
    for printed in ("0.15826343", "0.76583698", "0.206654"):
        assert printed[:9] in working.tex


def test_names_from_the_data_are_escaped_and_never_evaluated(tmp_path):
    name = "=*A*_{{ 7*7 }}$<B>|@X"
    prices = random_prices(1, 2).rename(columns={"S00": name})
    paper = write_paper(study(tmp_path, prices, method="all"), tmp_path)
    escaped = r"\=\*A\*\_\{\{ 7\*7 \}\}\$\<B\>\|\@X"
    assert escaped in paper.abstract
    assert paper.tables[0].rows[0][0] == escaped
    assert not any(name in text for text in paper.sections.values())


def test_estradas_measures_are_labelled_beside_the_exact_weights(tmp_path):
    result = study(tmp_path, random_prices(1), method="all", optimizer="exact", lang="id")
    labels = [row[0] for row in table(written(result), "risk").rows]
    assert labels[:2] == ["*Semivariance* (Estrada)", "*Semideviation* (Estrada)"]


def test_the_appendix_has_no_table_that_the_text_leaves_out(tmp_path):
    paper = written(study(tmp_path, random_prices(1, 45), method="all", layout="two-column"))
    assert "tbl-statistics" in paper.sections["appendix"]
    assert "tbl-screening" not in paper.sections["appendix"]
