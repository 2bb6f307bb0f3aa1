"""What the prose says the results mean: why these weights, how concentrated, and how sure."""

from bisect import bisect_right
from functools import partial
from itertools import combinations
from math import isclose, sqrt

from semifolio.measures import per_unit
from semifolio.report.companies import allocation, company, even_share, sectors
from semifolio.report.contributions import Split, split_risk
from semifolio.report.extremes import excess, extremes
from semifolio.report.figures.canvas import LINES
from semifolio.report.writer import Writer

# Where each degree of the guide to correlations begins.
DEGREES = (0.0, 0.2, 0.4, 0.6, 0.8)
_TELLING = 0.01
_OUTSIZED = 0.1
_HALF = 0.50005  # A weight that prints as more than 50.00%.
_MOST_OF_TWO = 0.75


def about_meaning(w: Writer) -> dict[str, object]:
    """Return this part of every prose template's context."""
    r, best = w.result, w.result.best
    weights, groups, split = list(best.holdings.values()), sectors(w), split_risk(w)
    is_tied = len(groups) > 1 and not w.order("weights", *(s.weight for s in groups[:2]))
    is_spread = min(weights) > 0 and isclose(sum(weights), 1)
    earnings = {ticker: weight * r.stocks[ticker].mean for ticker, weight in best.holdings.items()}
    earners = w.extremes("expected_return", earnings).highest
    earner, total = earners.names[0], best.expected_return
    # A part in the return that merely mirrors the weight says nothing.
    earner_share = earnings[earner] / total if total > 0 and len(earners.names) == 1 else 0.0
    # One of two stocks always has half.
    least_dominant = _MOST_OF_TWO if len(best.weights) == 2 else _HALF
    is_offset = w.order("expected_return", max(earnings.values()), best.expected_return) > 0
    return {
        "company": partial(company, w),
        "allocation": partial(allocation, w),
        "sectors": groups,
        "sectors_tied": is_tied,
        "led_by_one": bool(groups) and len(groups[0].tickers) == 1 and not is_tied,
        "even_sector": even_share(w, groups[0]) if groups else None,
        "crowded_sector": bool(groups) and groups[0].weight > _HALF,
        "dominant": len(r.stocks) > 1 and weights[0] > least_dominant,
        "effective_count": 1 / sum(each**2 for each in weights) if is_spread else None,
        "evenly_held": isclose(min(weights), max(weights)),
        "earners": earners
        if len(weights) > len(earners.names) and best.expected_return > 0
        else None,
        "earner_share": earner_share if earner_share > best.weights[earner] + _OUTSIZED else None,
        "drags": [ticker for ticker, part in earnings.items() if part < 0] if is_offset else [],
        "sharpe_risk": getattr(best, w.p.sharpe_denominator),
        "split": split,
        **(_about_split(w, split) if split else {}),
        **_about_correlations(w),
        **_about_period(w),
    }


def contrasted(w: Writer, split: Split) -> tuple[str, ...]:
    """Return the stocks with the largest and the smallest share at equal weights.

    There are none in a tie, if the portfolio holds neither, or if risk alone explains nothing.
    """
    if w.p.weighting.seeks_return:
        return ()
    ends = extremes(split.equal_shares, w.formats.percent)
    names = (*ends.highest.names, *ends.lowest.names)
    return names if len(names) == 2 and any(map(w.result.best.weights.get, names)) else ()


def shares_are_weights(w: Writer, split: Split) -> bool:
    """Whether each share of the risk prints as the stock's weight, as it does at a least risk."""
    weights, printed = w.result.best.weights, w.formats.percent
    return all(printed(x) == printed(weights[t]) for t, x in (split.shares or weights).items())


def _about_split(w: Writer, split: Split) -> dict[str, object]:
    weights, least = w.result.best.weights.values(), min(split.own.values())
    gain = excess(least, split.total)
    is_even = isclose(min(weights), max(weights))
    # At a least risk, each share equals its weight, and naming the largest would say nothing.
    shares = split.shares or w.result.best.weights
    bearer, *tied = extremes(shares, w.formats.percent).highest.names
    is_telling = abs(shares[bearer] - w.result.best.weights[bearer]) > _TELLING
    return {
        "bearer": bearer if is_telling and not (tied or is_even) else None,
        "contrasted": contrasted(w, split),
        "shares_are_weights": shares_are_weights(w, split),
        "least_alone": w.extremes("semideviation", split.own).lowest.names,
        "approximate": w.p.weighting.minimises == "semivariance",
        "equally_weighted": is_even,
        "equal_weight": 1 / len(weights),
        "diversified": 1 - split.total / least if gain else None,
        "riskier": excess(split.total, least),
    }


def _about_correlations(w: Writer) -> dict[str, object]:
    if not (matrix := w.result.correlations):
        return {}
    pairs = combinations(range(len(matrix.tickers)), 2)
    degrees = [bisect_right(DEGREES, round(abs(float(matrix.values[at])), 3)) for at in pairs]
    return {
        "correlation_count": len(degrees),
        "weak_pairs": sum(degree <= 2 for degree in degrees),
        "strongest": w.word(f"strength.{max(degrees)}"),
    }


def _is_beta_unsure(w: Writer) -> bool:
    """Whether it is within two standard errors of zero: t² = r² (T - 2) / (1 - r²) <= 4."""
    best, market = w.result.best, w.result.problem.observed.market
    if market is None or not best.beta or not best.stdev:
        return False
    explained = float(best.beta * market.std(ddof=1) / best.stdev) ** 2
    return explained * (len(market) - 2) <= 4 * (1 - explained)


def _about_period(w: Writer) -> dict[str, object]:
    r, best = w.result, w.result.best
    if not r.sample or best.stdev is None:
        return {}
    error = best.stdev / sqrt(len(r.sample.returns))
    growth = dict(zip(r.sample.tickers, r.sample.prices[-1] / r.sample.prices[0], strict=True))
    drawn = list(best.holdings)[: len(LINES)]
    index = r.sample.index_prices
    change = None if index is None else float(index[-1] / index[0] - 1)
    return {
        "standard_error": error,
        "errors_apart": per_unit(abs(best.expected_return - r.problem.risk_free), error),
        "imprecise": abs(best.expected_return - r.problem.risk_free) <= 2 * error,
        "beta_unsure": _is_beta_unsure(w),
        "market_change": change if change and round(change, 4) else None,
        "grown": extremes(
            {ticker: float(each) * w.p.capital for ticker, each in growth.items()},
            partial(w.formats.money, currency=w.p.currency),
        ),
        "drawn_count": len(drawn),
        "drawn_ahead": [t for t in drawn if change is not None and growth[t] - 1 > change + 1e-9],
        "mean_gain": (best.simple_return or 0.0) * w.p.capital,
    }
