"""Prices that stand still. They show no risk, so least-risk weights would favour them."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

import numpy as np
from numpy.typing import NDArray

from semifolio.arrays import Array
from semifolio.market.findings import Finding, Kind, marked_days, runs
from semifolio.market.history import History
from semifolio.parameters import Parameters

FLAT_RUN_DAYS = 10
# With the exchange's coarse ticks, even a busy stock often closes unchanged for a day or two.
STALE_END_DAYS = 3
FLOOR = 50.0
# A day looks like a copy of the last if most stocks close unchanged, and far more than is usual.
_MOST, _NEARLY_ALL, _TIMES_USUAL = 0.5, 0.75, 4
_TIMES_AFTER, _LEAST_AFTER = 2, 0.2
_FEWEST_STOCKS = 10
# Of fewer stocks, all must stand still, and chance must give hardly any such day.
_FEWEST_TOGETHER, _DAYS_BY_CHANCE = 3, 0.1


def stale_stocks(history: History, p: Parameters) -> dict[int, Finding]:
    """Return, by column, the stocks that stood still too often, or do so on the last day."""
    if p.rules < 2 or p.max_stale == 1:
        return {}
    still = _still(history.prices)
    # 0.1 * 30 is a little above 3.
    allowed = round(p.max_stale * (len(still) - 1), 9)
    found = {}
    for column in np.flatnonzero(still.sum(axis=0) >= FLAT_RUN_DAYS).tolist():
        flat = _in_long_runs(still[:, column])
        if flat.sum() > allowed:
            found[column] = _of_stock(history, column, "stale", flat, p)
        elif flat[-1]:
            found[column] = _of_stock(history, column, "frozen", _ending(flat), p)
    return found


def flat_runs(history: History, column: int, p: Parameters | None) -> Iterator[Finding]:
    """Yield the long runs of unchanged prices of a stock that is kept, and any run at its end."""
    still = _still(history.prices[:, column])
    if (flat := _in_long_runs(still)).any():
        yield _of_stock(history, column, "flat-run", flat, p)
    if p and (ending := _ending(still)).sum() >= STALE_END_DAYS:
        yield _of_stock(history, column, "stale-end", ending, p)


def repeated_days(history: History) -> tuple[date, ...]:
    """Return the days on which most stocks stood still, unless they are seldom traded."""
    listed = ~np.isnan(history.prices[0])
    # A gap that was filled is our own repetition, and a finding of its own.
    still = (_still(history.prices) & history.quoted)[:, listed]
    if listed.sum() < _FEWEST_STOCKS:
        by_chance = still.mean(axis=0).prod() * len(still)
        is_telling = listed.sum() >= _FEWEST_TOGETHER and by_chance < _DAYS_BY_CHANCE
        return history.dates(np.flatnonzero(still.all(axis=1))) if is_telling else ()
    shares = still.mean(axis=1)
    if (usual := float(np.median(shares))) > _MOST:
        return ()
    copied = shares > np.clip(_TIMES_USUAL * usual, _MOST, _NEARLY_ALL)
    # A source that failed on one day often goes on failing for some stocks on the next.
    copied[1:] |= copied[:-1] & (shares[1:] > max(_TIMES_AFTER * usual, _LEAST_AFTER))
    return history.dates(np.flatnonzero(copied))


def flat_index(history: History, name: str, index: Array) -> Iterator[Finding]:
    """Yield the benchmark's long runs of unchanged values."""
    if (flat := _in_long_runs(_still(index))).any():
        yield marked_days(history, name, "flat-run", flat)


def _still(prices: Array) -> NDArray[np.bool_]:
    still = np.zeros(prices.shape, dtype=bool)
    still[1:] = prices[1:] == prices[:-1]
    return still


def _in_long_runs(still: NDArray[np.bool_]) -> NDArray[np.bool_]:
    flat, found = np.zeros_like(still), runs(still)
    for first, after in found[found[:, 1] - found[:, 0] >= FLAT_RUN_DAYS].tolist():
        flat[first:after] = True
    return flat


def _ending(marked: NDArray[np.bool_]) -> NDArray[np.bool_]:
    return np.logical_and.accumulate(marked[::-1])[::-1]


def _of_stock(
    history: History, column: int, kind: Kind, marked: NDArray[np.bool_], p: Parameters | None
) -> Finding:
    floor = bool(p and p.currency == "IDR" and (history.prices[marked, column] == FLOOR).all())
    return replace(marked_days(history, history.tickers[column], kind, marked), floor=floor)
