"""Whatever the prose says that is not simply a field of the result. Templates compute nothing."""

from itertools import combinations
from math import ceil, sqrt

import numpy as np

from semifolio.catalogue import Method, ask
from semifolio.inference.significance import LEVEL
from semifolio.measures import Statistics
from semifolio.report.data_facts import about_data
from semifolio.report.discussion import about_meaning
from semifolio.report.earnings import about_earnings
from semifolio.report.extremes import Extremes, excess
from semifolio.report.figures.canvas import LINES
from semifolio.report.move_facts import about_moves
from semifolio.report.quantities import SIGNIFICANCE
from semifolio.report.tables.screening import is_brief
from semifolio.report.values import holdings
from semifolio.report.writer import MOST_NAMED, MOST_PORTFOLIOS, Writer
from semifolio.study import Result
from semifolio.study.matrices import MOST_PRINTED, Matrix
from semifolio.tickers import display_name
from semifolio.versions import solvers, versions
from semifolio.weights.exact import true_semivariance

_FEW = 3  # So many stocks are named rather than counted.


def make_facts(w: Writer) -> dict[str, object]:
    """Return the context of every prose template."""
    r, p = w.result, w.p
    origin = r.origin
    # An optional section may solve problems of its own.
    is_solved = bool(p.sections) or any(each.route == "solver" for each in r.portfolios)
    return {
        "r": r,
        "p": p,
        "best": r.best,
        "origin": origin,
        "notices": {kind: w.italicised(text) for kind, text in r.notices.items()},
        "word": w.word,
        "has_word": w.has_word,
        "q": w.quantity,
        "order": w.order,
        "named": w.named,
        "spelled": w.spelled,
        "count": w.counted,
        "per": w.label(f"period.{p.frequency}"),
        "frequency": w.label(f"frequency.{p.frequency}"),
        "denominator": w.word(f"denominator.{p.sharpe_denominator}"),
        "level": w.word(f"level.{p.downside if isinstance(p.downside, str) else 'constant'}"),
        "objective": _own_word(w, "objective"),
        "minimised": _own_word(w, "minimised"),
        "estimators": [w.word_or(f"estimator.{each.name}", each.name) for each in p.risks],
        "empirical": all(each.empirical for each in p.risks[:1]),
        "constraints": w.word("constraints"),
        "downside": p.reports_semivariance,
        "by_estrada": w.by_estrada,
        "unit": "%" if r.moments and p.moments_unit == "percent" else "",
        "market": display_name(origin.benchmark) if origin and origin.benchmark else None,
        "holdings": holdings(w),
        "several": len(r.portfolios) > 1,
        "listed": w.listed,
        "all_listed": len(w.listed) == len(r.portfolios),
        "merged": [e.number for e in w.listed] != [e.number for e in w.ranked[:MOST_PORTFOLIOS]],
        "most_named": MOST_NAMED,
        "most_lines": len(LINES),
        "most_printed": MOST_PRINTED,
        "interval_level": LEVEL,
        "significance": SIGNIFICANCE,
        "tail": 1 - p.confidence,
        "versions": {**versions(), "solvers": solvers() if is_solved else []},
        "thesis": w.thesis,
        "selects": len(r.stocks) > 1 and p.screen.selects,
        "final": True,
        "in_full": w.in_full,
        "brief": is_brief(w),
        # A screen may give every decision itself, or go by sector.
        "own_table": False,
        "by_sector": False,
        # A weighting may seek nothing but the least risk.
        "risk_alone": False,
        **about_data(w),
        **about_moves(w),
        **about_earnings(w),
        **about_meaning(w),
        **_about_stocks(w),
        **_about_portfolios(w),
        **{name: fact for own in w.ask("facts") for name, fact in own.items()},
    }


def screen_facts(w: Writer) -> dict[Method, dict[str, object]]:
    """Return what differs for each screen of a list. `stock_count` stays the study's."""
    found: dict[Method, dict[str, object]] = {}
    for screen, own in w.by_screen() if w.result.screening.stages else ():
        found[screen] = {
            **_about_stocks(own),
            "r": own.result,
            "word": own.word,
            "stock_count": len(w.result.stocks),
            "final": screen is w.p.screen,
            **next(ask([screen], "facts", own), {}),
        }
    return found


def _own_word(w: Writer, group: str) -> str:
    """A plugin that does not name its measure of risk is judged by the shared one."""
    key = f"{group}.{w.p.optimizer}"
    return w.word_or(key, w.word(f"column.{w.p.weighting.minimises}").lower())


def _about_stocks(w: Writer) -> dict[str, object]:
    r = w.result
    stocks = r.stocks.values()
    skewed = [t for t, each in r.stocks.items() if round(each.skewness or 0, 6) < 0]
    facts: dict[str, object] = {
        "stock_count": len(r.stocks),
        "means": w.extremes("mean", {t: each.mean for t, each in r.stocks.items()}),
        "gainers": [ticker for ticker, each in r.stocks.items() if each.mean > 0],
        "losers": [ticker for ticker, each in r.stocks.items() if each.mean <= 0],
        "unsure_signs": sum(_is_near_zero(each, r.observations) for each in stocks),
        "left_skewed": len(skewed),
        "few_skewed": skewed if len(skewed) <= min(_FEW, len(stocks) - 1) else [],
        "heavy_tailed": sum(round(each.kurtosis or 0, 6) > 3 for each in stocks),
        "below_rate": [t for t in r.screening.kept if r.stocks[t].mean < r.problem.risk_free],
    }
    if r.sample:
        facts["stdevs"] = w.extremes("stdev", {t: each.stdev for t, each in r.stocks.items()})
    if market := r.benchmark:
        facts["above_market"] = {
            name: sum(
                w.order(name, getattr(each, name), getattr(market, name)) > 0 for each in stocks
            )
            for name in ("mean", "stdev")
        }
    if matrix := r.correlations:
        facts["pairs"] = w.extremes("correlations", _off_diagonal(matrix))
    return facts


def _is_near_zero(stock: Statistics, periods: int | None) -> bool:
    """Whether its mean is within two standard errors of zero."""
    return bool(periods and stock.stdev and abs(stock.mean) <= 2 * stock.stdev / sqrt(periods))


def _off_diagonal(matrix: Matrix) -> dict[str, float]:
    entries = matrix.to_dict()
    return {f"{a}–{b}": entries[a][b] for a, b in combinations(matrix.tickers, 2)}


def _risk_ratio(w: Writer, risks: dict[str, float]) -> float | None:
    """The highest over the lowest, if each belongs to one stock and the lowest is above zero."""
    ends, least = w.extremes("matrix", risks), min(risks.values())
    is_clear = len(ends.highest.names) == len(ends.lowest.names) == 1 and not ends.level
    return max(risks.values()) / least if is_clear and w.order("matrix", least, 0) else None


def _about_joint_risk(matrix: Matrix) -> dict[str, float]:
    """The mean entry off the diagonal, and the risk of equal weights, over the mean entry on it."""
    size, own = len(matrix.tickers), float(matrix.values.diagonal().mean())
    if size < 2 or own < 1e-20:
        return {}
    kept = float(matrix.values.mean()) / own
    return {"joint_share": (size * kept - 1) / (size - 1), "kept_share": kept}


def _equal_downside(r: Result) -> float:
    """The true semivariance of equal weights in the chosen portfolio's stocks."""
    count = len(r.members.tickers)
    return true_semivariance(r.members.observed.excess, np.full(count, 1 / count))


def _about_portfolios(w: Writer) -> dict[str, object]:
    r, p, best = w.result, w.p, w.result.best
    own = dict(zip(r.matrix.tickers, r.matrix.values.diagonal().tolist(), strict=True))
    formula = best.formula_weights or {}
    shorted = [ticker for ticker, weight in formula.items() if weight < 0 and not p.short_sales]

    def candidates(name: str) -> Extremes:
        return w.extremes(name, {str(each.number): getattr(each, name) for each in r.portfolios})

    eligible = {str(each.number): each.sharpe for each in r.portfolios if each.eligible}
    leaders = w.extremes("sharpe", eligible).highest.names
    numbers = {str(each.number) for each in w.listed}
    others = {n: sharpe for n, sharpe in eligible.items() if n not in leaders and n in numbers}
    tied = [number for number in leaders if number != str(best.number)]
    twins = [n for n in tied if r.portfolios[int(n) - 1].mix == best.mix]
    equal = _equal_downside(r) if p.reports_semivariance and r.sample else None
    # Equal weights are no rival of a portfolio that also has to earn something or holds cash.
    has_rival = equal is not None and not (p.cash or r.tolerance) and p.target_return is None
    facts: dict[str, object] = {
        **_about_joint_risk(r.matrix),
        "own_risks": w.extremes("matrix", own),
        "risk_ratio": _risk_ratio(w, own),
        "shorted": shorted,
        "under_floor": [
            t for t, x in formula.items() if p.min_weight and x < p.min_weight and t not in shorted
        ],
        "shorts": [ticker for ticker, weight in best.holdings.items() if weight < 0],
        "short_total": -sum(min(weight, 0) for weight in best.weights.values()),
        "sole": len(best.holdings) == 1 and not best.cash_weight,
        "fitted": p.weighting.optimises or p.screen.selects,
        "understatement": excess(best.exact_semivariance or 0.0, best.semivariance),
        "over_cap": [t for t, weight in formula.items() if p.max_weight < min(weight, 1)],
        "unheld": [ticker for ticker, weight in best.weights.items() if weight == 0],
        "largest": next(iter(best.holdings)),
        "richest": candidates("expected_return").highest,
        "safest": candidates("semivariance").lowest,  # For templates written against the release.
        "least_risky": candidates(p.weighting.minimises).lowest,
        "listed_numbers": numbers,
        "barred": len(r.portfolios) - len(eligible),
        "ranked": len(eligible) > 1,
        "tied": [number for number in tied if number not in twins],
        "twins": twins,
        "runner_up": w.extremes("sharpe", others).highest if others else None,
        "equal_downside": equal,
        "equal_is_safer": has_rival
        and w.order("exact_semivariance", equal or 0.0, best.exact_semivariance or 0.0) < 0,
        "overstatement": excess(best.semivariance, best.exact_semivariance),
    }
    if best.stdev is not None and r.observations:
        rank = ceil(round((1 - p.confidence) * r.observations, 9))
        facts |= {"var_rank": rank, "worst_is_var": rank <= 1}
    return facts
