"""How much of the best portfolio's result could be chance."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from types import MappingProxyType

import numpy as np
from numpy.typing import NDArray

from semifolio import inference
from semifolio.arrays import Array
from semifolio.errors import StudyError
from semifolio.inference import DeflatedSharpe, Interval
from semifolio.inference.significance import LEVEL
from semifolio.parameters import Parameters
from semifolio.progress import track
from semifolio.study import Stage
from semifolio.study.portfolio import Portfolio
from semifolio.study.problem import Problem, from_returns
from semifolio.study.tails import VarTest, back_test, check_shorter, loss, tail
from semifolio.weights import Infeasible


@dataclass(frozen=True)
class Uncertainty:
    """Intervals at LEVEL. The Sharpe indices are over the standard deviation, weights held fixed.

    `solved` of the resamples could meet the target. `expected_shortfall` is a positive amount,
    and `simple_expected_shortfall` is the same from the weighted simple returns.
    """

    block: int
    solved: int
    weights: Mapping[str, Interval]
    sharpe: Interval
    difference: Interval | None
    deflated: DeflatedSharpe
    expected_shortfall: float
    var_test: VarTest
    simple_expected_shortfall: float | None = None


def compute(stage: Stage) -> Uncertainty:
    return assess(stage.members, stage.result.best, stage.result.portfolios, stage.p)


def assess(
    problem: Problem, best: Portfolio, portfolios: Sequence[Portfolio], p: Parameters
) -> Uncertainty:
    """`problem` holds just the best portfolio's members: the screen is not run again."""
    series, rate = problem.observed, problem.risk_free
    returns = best.returns(problem)
    block = p.block or inference.default_block(len(returns))
    check_shorter("block", block, len(returns))
    rows = inference.block_indices(len(returns), block, p.draws, p.seed)
    sharpes = inference.sharpe_intervals(returns, series.market, rate, rows, LEVEL)
    resampled = _resampled_weights(problem, rows, p)
    lows, highs = inference.percentile_interval(resampled, LEVEL)
    intervals = map(Interval, best.weights.values(), lows.tolist(), highs.tolist(), strict=True)
    tried = [(each.expected_return - rate) / each.stdev for each in portfolios if each.stdev]
    return Uncertainty(
        block=block,
        solved=len(resampled),
        weights=MappingProxyType(dict(zip(best.weights, intervals, strict=True))),
        sharpe=sharpes.sharpe,
        difference=sharpes.difference,
        deflated=inference.deflated_sharpe(returns, rate, np.array(tried)),
        expected_shortfall=loss(tail(returns, p)[1], p),
        var_test=back_test(returns, p),
        simple_expected_shortfall=loss(tail(best.earned(problem), p)[1], p),
    )


def _resampled_weights(problem: Problem, rows: NDArray[np.int64], p: Parameters) -> Array:
    series, found = problem.observed, []
    for days in track(rows, "Bootstrap resamples", len(rows)):
        market = None if series.market is None else series.market[days]
        again = from_returns(problem.tickers, series.returns[days], market, problem.risk_free, p)
        with suppress(Infeasible):
            found.append(again.solve(p.optimizer, p).weights)
    if len(found) < 2:
        raise StudyError(
            "Hardly any bootstrap resample can reach the `target_return`."
            if p.target_return is not None
            else "Hardly any bootstrap resample has an optimum.",
            "Leave out any target, or set `uncertainty: false`.",
        )
    return np.array(found)
