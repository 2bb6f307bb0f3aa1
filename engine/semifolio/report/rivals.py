"""What the prose says of the portfolio beside the index, its own holdings and equal weights.

A weighted sum of log returns understates a portfolio, so each comparison is tried again on
`own_logs`, the log returns of its whole value. They are None unless the study uses log returns.
"""

import numpy as np

from semifolio.arrays import Array
from semifolio.measures import per_unit
from semifolio.measures.performance import sortino
from semifolio.report.writer import Writer
from semifolio.study import Result


def about_rivals(w: Writer, own_logs: Array | None) -> dict[str, object]:
    """Return this part of every prose template's context."""
    if w.result.best.stdev is None:
        return _against_holdings(w, None)
    own = None
    if w.p.sharpe_denominator == "stdev" and own_logs is not None:
        own = _sharpe(w.result, own_logs)
    return {
        **_against_market(w, own_logs, own),
        **_against_holdings(w, own),
        **_against_equal_weights(w, own_logs, own),
    }


def _sharpe(r: Result, returns: Array) -> float | None:
    return per_unit(float(returns.mean()) - r.problem.risk_free, float(returns.std(ddof=1)))


def _against_market(w: Writer, own_logs: Array | None, own: float | None) -> dict[str, object]:
    """The index's Sharpe index, by the standard deviation only: it never falls short of itself.

    `fair_sharpe` is `own`, that of `own_logs`, if it reverses a defeat by the index.
    """
    r, rate = w.result, w.result.problem.risk_free
    market = None
    if r.benchmark and w.p.sharpe_denominator == "stdev":
        market = per_unit(r.benchmark.mean - rate, r.benchmark.stdev)
    is_behind = market is not None and w.order("sharpe", market, r.best.sharpe) > 0
    fair = own if is_behind and own is not None and market is not None and own > market else None
    return {
        "fair_jensen": _fair_jensen(w, own_logs),
        "market_sharpe": market,
        "market_treynor": r.benchmark and r.benchmark.mean - rate,
        "market_sortino": _market_sortino(r, own_logs),
        "fair_sharpe": fair,
        "behind_market": is_behind and fair is None,
    }


def _market_sortino(r: Result, own_logs: Array | None) -> float | None:
    """None unless the portfolio's can be set against it.

    Two negative ratios favour the riskier, and its own log returns may reverse the order.
    """

    def ratio(returns: Array | None) -> float | None:
        if returns is None:
            return None
        excess = returns - r.problem.risk_free
        return sortino(float(excess.mean()), excess)

    market, own, printed = ratio(r.problem.observed.market), ratio(own_logs), r.best.sortino
    if market is None or printed is None or max(market, printed) < 0:
        return None
    return market if own is None or (own > market) == (printed > market) else None


def _against_holdings(w: Writer, own_sharpe: float | None) -> dict[str, object]:
    """The holding whose positive index beats the portfolio's.

    `regained` is the index of the portfolio's own log returns, if they reverse that defeat.
    """
    r = w.result
    alone = {t: x for t in r.best.holdings if (x := r.stock_sharpes[t]) and x > 0}
    if not alone or w.order("sharpe", max(alone.values()), r.best.sharpe) <= 0:
        return {"better_alone": None}
    is_reversed = w.order("sharpe", own_sharpe or 0.0, max(alone.values())) > 0
    return {
        "better_alone": w.extremes("sharpe", alone).highest,
        "regained": own_sharpe if is_reversed else None,
    }


def _fair_jensen(w: Writer, own_logs: Array | None) -> float | None:
    """The alpha of the portfolio's own log returns, if positive where Jensen's is negative."""
    r, rate = w.result, w.result.problem.risk_free
    market = r.problem.observed.market
    if own_logs is None or market is None or w.order("jensen", r.best.jensen or 0.0, 0.0) >= 0:
        return None
    alpha = float(np.polyfit(market - rate, own_logs - rate, 1)[1])
    return alpha if w.order("jensen", alpha, 0.0) > 0 else None


def _against_equal_weights(
    w: Writer, own_logs: Array | None, own: float | None
) -> dict[str, object]:
    """The index of equal weights in the chosen portfolio's stocks, if those are a rival to it.

    `equal_lead` is 1 or -1 as they lead or trail, and None if their own log returns reverse that.
    """
    r = w.result
    is_even = len({*r.best.weights.values()}) < 2
    if w.p.sharpe_denominator != "stdev" or w.p.cash or is_even or r.best.sharpe <= 0:
        return {"equal_sharpe": None, "equal_lead": None}
    returns = r.members.observed.returns
    equal = _sharpe(r, returns.mean(axis=1)) or 0.0
    lead = own_lead = w.order("sharpe", equal, r.best.sharpe)
    if own_logs is not None:
        equal_logs = np.log(np.exp(returns).mean(axis=1))
        own_lead = w.order("sharpe", _sharpe(r, equal_logs) or 0.0, own or 0.0)
    return {"equal_sharpe": equal, "equal_lead": None if lead * own_lead < 0 else lead}
