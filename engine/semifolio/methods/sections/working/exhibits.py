"""The calculation day by day: first rows, last rows and totals, as examiners ask to see it."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from semifolio.arrays import Array
from semifolio.document.model import Table
from semifolio.report.writer import Writer, headed
from semifolio.study.matrices import MOST_PRINTED, printed_members
from semifolio.tickers import display_name

# The pairs of more stocks than this would fill pages with the same step.
_MOST_PAIRED = 4


def tables(w: Writer) -> Iterator[Table]:
    r = w.result
    if not r.origin:
        return
    members = printed_members(r.best)
    stocks = r.problem if len(r.stocks) <= MOST_PRINTED else r.problem.only(members)
    names, returns = list(stocks.tickers), stocks.observed.returns
    if r.origin.benchmark and stocks.observed.market is not None:
        names.append(display_name(r.origin.benchmark))
        returns = np.column_stack([returns, stocks.observed.market])
    yield _by_day(
        w, "returns", names, returns, [6] * len(names), len(stocks.tickers) < len(r.stocks)
    )

    shortfalls = np.minimum(r.problem.only(members).observed.excess, 0.0)
    partial = len(members) < len(r.best.weights)
    downside = w.p.reports_semivariance and w.p.weighting.has_matrix
    if downside:
        yield _by_day(w, "semivariance", members, shortfalls**2, [8] * len(members), partial)
    if downside and len(members) > 1:
        yield _semicovariance(w, members[:_MOST_PAIRED], shortfalls)

    held = r.problem.only(tuple(r.best.weights))
    parts = held.observed.returns * r.best.vector
    shown = [ticker for ticker in members if r.best.weights[ticker]]
    cash = [np.full(len(parts), r.best.cash_weight * held.risk_free)] * bool(r.best.cash_weight)
    values = np.column_stack([parts[:, held.columns(shown)], *cash, r.best.returns(held)])
    names = [*shown, *[w.label("cash")] * len(cash), w.label("portfolio")]
    yield _by_day(
        w, "portfolio", names, values, [6] * len(names), len(r.best.holdings) > len(shown)
    )


def _semicovariance(w: Writer, tickers: Sequence[str], shortfalls: Array) -> Table:
    pairs = list(combinations(range(len(tickers)), 2))
    products = [shortfalls[:, i] * shortfalls[:, j] for i, j in pairs]
    values = np.column_stack([shortfalls[:, : len(tickers)], *products])
    names = [*tickers, *(f"{tickers[i]} × {tickers[j]}" for i, j in pairs)]
    decimals = [6] * len(tickers) + [8] * len(pairs)
    return _by_day(w, "semicovariance", names, values, decimals, shortfalls.shape[1] > len(tickers))


def _by_day(
    w: Writer,
    name: str,
    headers: Sequence[str],
    values: Array,
    decimals: Sequence[int],
    partial: bool = False,
) -> Table:
    assert w.result.sample
    dates, last = w.result.sample.dates, len(values)

    def cells(row: Array) -> list[str]:
        return list(map(w.formats.number, row.tolist(), decimals, strict=True))

    def day(t: int) -> list[str]:
        return [w.formats.integer(t), w.formats.day(dates[t], "d MMM y"), *cells(values[t - 1])]

    rows = [
        *map(day, (1, 2, 3)),
        *([["⋮"] * (len(headers) + 2)] if last > 5 else []),
        *map(day, (last - 1, last)),
        [w.word("total"), "", *cells(values.sum(axis=0))],
        [w.word("total-over-t"), "", *cells(values.mean(axis=0))],
    ]
    columns = [*w.text("t", "date"), *headed(headers)]
    return w.table(f"working-{name}", columns, rows, key_columns=1, partial=partial)
