"""How much the jumps weigh on their stocks' estimates, and on the portfolio."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from semifolio.errors import StudyError
from semifolio.market.findings import Estimates, Finding
from semifolio.market.sample import Sample
from semifolio.parameters import Parameters
from semifolio.study.problem import from_returns
from semifolio.study.selection import select


@dataclass(frozen=True)
class WithoutMoves:
    """What the same method keeps, holds and scores without the jumps; nothing if it is refused."""

    kept: tuple[str, ...]
    weights: Mapping[str, float]
    sharpe: float | None


def weighed(
    findings: Sequence[Finding], sample: Sample, risk_free: float, p: Parameters
) -> Iterator[Finding]:
    """Give each jump its stock's mean and semivariance, with and without the return it is in."""

    def estimates(ticker: str, left_out: Collection[int]) -> Estimates | None:
        kept = np.delete(np.arange(len(sample.returns)), list(left_out))
        if not len(kept):
            return None
        returns = sample.returns[kept, sample.tickers.index(ticker), None]
        market = None if sample.index_returns is None else sample.index_returns[kept]
        problem = from_returns((ticker,), returns, market, risk_free, p)
        return Estimates(float(problem.means[0]), float(problem.own_semivariances()[0]))

    rows = _flagged_rows(findings, sample)
    for each in findings:
        if each.jump and (row := _row(each, sample)) >= 0:
            jump = replace(
                each.jump,
                whole=estimates(each.ticker, ()),
                without=estimates(each.ticker, (row,)),
                without_all=estimates(each.ticker, rows[each.ticker]),
            )
            yield replace(each, jump=jump)
        else:
            yield each


def without_moves(
    findings: Iterable[Finding],
    sample: Sample,
    fundamentals: pd.DataFrame | None,
    risk_free: float,
    p: Parameters,
) -> WithoutMoves | None:
    """Choose again, with each return that holds a jump replaced by the mean of the stock's others.

    Dropping the whole day instead would change every other stock's estimates too.
    """
    rows = _flagged_rows(findings, sample)
    if not rows or max(map(len, rows.values())) == len(sample.returns):
        return None
    returns = sample.returns.copy()
    for ticker, jumps in rows.items():
        own, at = returns[:, sample.tickers.index(ticker)], list(jumps)
        own[at] = np.delete(own, at).mean()
    problem = from_returns(sample.tickers, returns, sample.index_returns, risk_free, p)
    try:
        found = select(problem, fundamentals, p, only_best=True)
    except StudyError:
        return WithoutMoves((), {}, None)
    return WithoutMoves(found.screening.kept, found.best.holdings, found.best.sharpe)


def _row(finding: Finding, sample: Sample) -> int:
    """A jump in the week or month that only supplies the first price is in no return: row -1."""
    return bisect_left(sample.dates, finding.date) - 1 if finding.jump and finding.date else -1


def _flagged_rows(findings: Iterable[Finding], sample: Sample) -> dict[str, set[int]]:
    """Return, by stock, the returns that hold a jump."""
    rows = defaultdict(set)
    for each in findings:
        if (row := _row(each, sample)) >= 0:
            rows[each.ticker].add(row)
    return rows
