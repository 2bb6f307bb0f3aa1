"""The portfolio's returns, and its measures beside the report's."""

from math import ceil

import numpy as np

from semifolio.measures.performance import NO_SHORTFALL
from semifolio.study.tails import tail
from semifolio.workbook.book import Book
from semifolio.workbook.cells import Area, Formula, literal, only_if, varies
from semifolio.workbook.inputs import Inputs
from semifolio.workbook.series import Observed, benchmark_values, dated_sheet
from semifolio.workbook.tails import Tails
from semifolio.workbook.weights import Weights, write_check

# Each measure that a portfolio can have, with its number format.
MEASURES = {
    "expected_return": "fine",
    "semivariance": "fine",
    "semideviation": "fine",
    "stdev": "fine",
    "sharpe": "number",
    "exact_semivariance": "fine",
    "minimum": "number",
    "median": "number",
    "maximum": "number",
    "var": "money",
    "sortino": "number",
    "beta": "number",
    "treynor": "fine",
    "jensen": "fine",
    "simple_return": "fine",
    "simple_var": "money",
}
_STYLES = MEASURES | {"rank": "integer", "quantile": "number"}
_WIDTHS = 34, 20, 20, 8, 62


def measures_of(book: Book) -> list[str]:
    """Return the measures that the study's data allow."""
    if book.result.sample is None:
        return ["expected_return", "semivariance", "semideviation", "sharpe"]
    of_market = () if book.result.benchmark else ("beta", "treynor", "jensen")
    of_logs = () if book.result.logged else ("simple_return", "simple_var")
    return [key for key in MEASURES if key not in (*of_market, *of_logs)]


def write_results(
    book: Book, inputs: Inputs, weights: Weights, estrada: Area, observed: Observed | None
) -> None:
    """Write each measure as a formula, then as the report has it, and whether the two agree."""
    p, keys = book.result.parameters, measures_of(book)
    values = {key: getattr(book.result.best, key) for key in keys}
    if observed:
        returns = book.result.best.returns(book.result.problem)
        columns = _write_portfolio(book, inputs, weights, observed)
        tails = book.shared[Tails] = Tails(columns.columns(0), returns, inputs, p)
        steps = ["rank", "quantile"] if p.risks[0].empirical else ["quantile"]
        keys[keys.index("var") : keys.index("var")] = steps
        values["rank"] = max(1, ceil(round((1 - p.confidence) * len(returns), 9)))
        values["quantile"] = tail(returns, p)[0]

    sheet = book.sheet("results")
    sheet.head(book.labels("measure", "here", "report", "same", "remark"), _WIDTHS, words=(0, 4))
    at = {key: sheet.area(1, len(keys)).rows(row) for row, key in enumerate(keys)}
    w, premium = weights.used, f"({at['expected_return']}-{inputs.rate})"
    texts = {
        "expected_return": f"SUMPRODUCT({w},{weights.means}){_interest(inputs, weights)}",
        "semivariance": f"MAX(0,SUMPRODUCT({w},MMULT({estrada},{w})))",
        "semideviation": f"SQRT({at['semivariance']})",
        "sharpe": _per_unit(premium, str(at[p.sharpe_denominator])),
    }
    if observed and weights.cash and (level := observed.benchmark):
        # Cash falls short too, whenever the benchmark is above the rate.
        of_cash = f"{weights.cash}*({inputs.rate}<{level})*({inputs.rate}-{level})"
        shortfalls = f"MMULT({observed.shortfalls},{w})+{of_cash}"
        texts["semivariance"] = f"SUMPRODUCT(({shortfalls})^2)/{observed.days}"
    if observed:
        texts |= _from_series(at, premium, inputs, observed, columns)
        own = f"SMALL({tails.returns},{at['rank']})" if "rank" in at else None
        texts |= {
            "quantile": own or tails.formulas(p.risks[0])[0],
            "var": tails.loss(at["quantile"]),
        }
        if book.result.logged:
            simple = book.result.best.earned(book.result.problem)
            earned = Tails(columns.columns(4), simple, inputs, p)
            texts["simple_return"] = f"AVERAGE({earned.returns})"
            texts["simple_var"] = earned.loss(earned.formulas(p.risks[0])[0])

    yes, no = book.labels("agrees", "differs")
    for row, key in enumerate(keys):
        sheet.put(row, 0, book.say(f"label.{key}"), "text")
        here = sheet.put(row, 1, Formula(texts[key], values[key]), f"{_STYLES[key]} bold").at(0)
        there = sheet.put(row, 2, values[key], _STYLES[key]).at(0)
        same = f"ABS(N({here})-N({there}))<=1E-9*ABS(N({there}))+1E-13"
        sheet.put(row, 3, Formula(f"IF({same},{literal(yes)},{literal(no)})", yes), "right")
        remark = book.say(f"results.remark.{key}")
        sheet.put(row, 4, remark, "note aside")
        sheet.fit_row(row, [(remark, _WIDTHS[4])])
    sheet.alarm(sheet.area(3, len(keys)), literal(no))
    write_check(book, sheet, len(keys) + 1, inputs, weights)


def _write_portfolio(book: Book, inputs: Inputs, weights: Weights, observed: Observed) -> Area:
    """Return its columns: the return, B, the shortfall from B, and that from the risk-free rate.

    After log returns comes a fifth, the weighted simple return.
    """
    logged = book.result.logged
    labels = book.labels("portfolio_return", "benchmark", "shortfall", "rate_shortfall")
    labels = [*labels, *book.labels("weighted_simple") * logged]
    sheet = dated_sheet(book, "portfolio", observed.dates, labels, 20)
    chosen, days = book.scope.chosen, range(len(observed.dates))
    best, interest = book.result.best, _interest(inputs, weights)
    values, levels = best.returns(book.result.problem), benchmark_values(book)
    returns = sheet.array(
        1, f"MMULT({observed.returns},{weights.used}){interest}", values, "number"
    )
    if observed.benchmark and levels is not None:
        texts = [observed.benchmark.at(day) for day in days]
    else:
        texts = [f"SUMPRODUCT({weights.used},{weights.means}){interest}"] * len(days)
        levels = np.full(len(days), book.result.best.expected_return)
    benchmark = sheet.column(2, list(map(Formula, texts, levels.tolist(), strict=True)), "number")
    from_benchmark = [benchmark.at(day) for day in days], values - levels
    from_rate = [str(inputs.rate)] * len(days), values - chosen.risk_free
    for column, (cells, excess) in enumerate((from_benchmark, from_rate), 3):
        texts = [f"MIN({returns.at(day)}-{cells[day]},0)" for day in days]
        sheet.column(
            column,
            list(map(Formula, texts, np.minimum(excess, 0).tolist(), strict=True)),
            "number",
        )
    if logged:
        earned = best.earned(book.result.problem)
        sheet.array(
            5, f"MMULT(EXP({observed.returns})-1,{weights.used}){interest}", earned, "number"
        )
    return sheet.area(1, len(days), len(labels))


def _from_series(
    at: dict[str, Area], premium: str, inputs: Inputs, observed: Observed, columns: Area
) -> dict[str, str]:
    assert inputs.var
    returns, days, confidence = columns.columns(0), observed.days, inputs.var[0]
    texts = {
        "stdev": f"STDEV({returns})",
        "exact_semivariance": f"SUMSQ({columns.columns(2)})/{days}",
        "minimum": f"MIN({returns})",
        "median": f"MEDIAN({returns})",
        "maximum": f"MAX({returns})",
        # (1 - 0.95) * 100 is a little above 5, which would round up to the sixth day.
        "rank": f"MAX(1,ROUNDUP(ROUND((1-{confidence})*{days},9),0))",
        "sortino": _per_unit(premium, f"SQRT(SUMSQ({columns.columns(3)})/{days})", NO_SHORTFALL),
    }
    if market := observed.market:
        jensen = f"{premium}-{at['beta']}*(AVERAGE({market})-{inputs.rate})"
        texts |= {
            "beta": only_if(varies(market), f"SLOPE({returns},{market})"),
            "treynor": _per_unit(premium, f"N({at['beta']})"),
            "jensen": only_if(f"ISNUMBER({at['beta']})", jensen),
        }
    return texts


def _interest(inputs: Inputs, weights: Weights) -> str:
    return f"+{weights.cash}*{inputs.rate}" if weights.cash else ""


def _per_unit(premium: str, risk: str, least: float = 1e-12) -> str:
    return only_if(f"ABS({risk})>{least:.0E}", f"{premium}/{risk}")
