"""What the prose says of unusual moves, and of the portfolio without them."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from semifolio.market.findings import Finding
from semifolio.report.writer import Writer
from semifolio.study import Result

# The moves belong in the summaries if they shift this share of the capital or of the Sharpe index.
_MUCH_CAPITAL, _MUCH_SHARPE = 0.05, 0.25


@dataclass(frozen=True)
class Sway:
    """How the portfolio differs without the moves. `moved` is a share of the capital.

    `gainer` is the stock whose weight rises most, with its weight then.
    """

    sharpe: float
    moved: float
    entering: list[str]
    leaving: list[str]
    gainer: tuple[str, float]
    is_large: bool

    @property
    def moves_much(self) -> bool:
        """Whether the weights alone differ enough for the summaries."""
        return self.moved >= _MUCH_CAPITAL


def about_moves(w: Writer) -> dict[str, object]:
    """`jumped` has each stock's jumps, largest first. The prose tells the chief stock's."""
    r = w.result
    by_stock: dict[str, list[Finding]] = {}
    sizes: dict[str, float] = {}
    for each in told_jumps(r):
        assert each.jump
        by_stock.setdefault(each.ticker, []).append(each)
        sizes[each.ticker] = sizes.get(each.ticker, 0) + each.jump.change**2
    ranked = sorted(by_stock, key=lambda ticker: -sizes[ticker])
    held = {*r.best.holdings, *(r.without_moves.weights if r.without_moves else ())}
    told = ([ticker for ticker in ranked if ticker in held] or ranked)[:1]
    fallers = [
        t for t in (*told, *ranked) if any(e.jump and e.jump.change < 0 for e in by_stock[t])
    ]
    return {
        "jumped": [by_stock[ticker] for ticker in ranked],
        "jumped_told": [by_stock[ticker] for ticker in told],
        "jump_count": sum(map(len, by_stock.values())),
        "late_movers": sorted({e.ticker for e in told_jumps(r) if _is_late(r, e.ticker, e.date)}),
        "payout_possible": bool(fallers) and not (r.origin and r.origin.adjusted),
        "faller": next(iter(fallers), None),
        "sway": _sway(w),
    }


def told_jumps(r: Result) -> list[Finding]:
    """Return the unusual moves, but for any in a first week or month, which enters no return."""
    return [e for e in r.findings if e.jump and r.sample and e.spans[0][0] > r.sample.dates[0]]


def _is_late(r: Result, ticker: str, day: date | None) -> bool:
    """Whether the price before that day was repeated by the source or filled in by us."""
    filled = (e.spans for e in r.findings if e.ticker == ticker and e.kind == "filled")
    ends = [*(r.origin.repeated_days if r.origin else ()), *(s[1] for e in filled for s in e)]
    if not day or not r.sample:
        return False
    if r.step == r.parameters.frequency:
        return r.sample.dates[r.sample.dates.index(day) - 1] in ends
    return any(np.busday_count(end, day) == 1 for end in ends)


def _sway(w: Writer) -> Sway | None:
    """None if the portfolio and its index print alike, or if there is nothing to compare."""
    best, other = w.result.best, w.result.without_moves
    if not other or other.sharpe is None:
        return None
    held = best.holdings
    changes = {t: other.weights.get(t, 0) - held.get(t, 0) for t in sorted({*held, *other.weights})}
    # Any cash takes up what the stocks' changes leave over.
    moved = (sum(map(abs, changes.values())) + abs(sum(changes.values()))) / 2
    if not round(moved, 4) and not w.order("sharpe", other.sharpe, best.sharpe):
        return None
    gainer = max(changes, key=changes.__getitem__)
    is_large = abs(other.sharpe - best.sharpe) >= _MUCH_SHARPE * abs(best.sharpe)
    return Sway(
        sharpe=other.sharpe,
        moved=moved if round(moved, 4) else 0.0,
        entering=sorted(other.weights.keys() - held.keys()),
        leaving=sorted(held.keys() - other.weights.keys()),
        gainer=(gainer, other.weights.get(gainer, 0.0)),
        is_large=is_large or moved >= _MUCH_CAPITAL,
    )
