"""The minimum of the portfolio's own semivariance, which Estrada's matrix only approximates."""

import numpy as np
from numpy.typing import NDArray

from semifolio.arrays import Array
from semifolio.errors import StudyError
from semifolio.weights.constraints import Constraints
from semifolio.weights.degenerate import check_levered
from semifolio.weights.descent import FEW, Indices, Piece, Solution, descend
from semifolio.weights.quadratic import SINGULAR, least_pivot, reward_of
from semifolio.weights.region import Region, feasible_region

_LARGE_BLOCK = 80
_ROUNDS = 10
# With fewer, too few days fall short for the formula to settle.
_DAYS_A_STOCK = 4


def true_semivariance(excess: Array, weights: Array) -> float:
    """The mean over all T days of min(w'excess, 0) squared."""
    return _mean_square_shortfall(excess @ weights)


class Semivariance:
    """The true semivariance: a quadratic for as long as the same days fall short."""

    def __init__(self, excess: Array) -> None:
        if not len(excess) or not np.isfinite(excess).all():
            raise StudyError(
                "Some returns are missing, so the semivariance is undefined.",
                "Take a period in which every stock has prices.",
            )
        self.excess = np.ascontiguousarray(excess, dtype=float)
        self.sizes: Array = np.sqrt(np.einsum("ti,ti->i", self.excess, self.excess) / len(excess))
        # A day that is level but for rounding counts as short, or each step would stumble over it.
        self._level = 1e-9 * float(self.sizes.max())
        self._last_block: tuple[NDArray[np.bool_], Indices, Array] | None = None
        self._last_returns = b"", np.empty(0)

    def piece(self, weights: Array) -> Piece:
        returns = self._returns(weights)
        shortfalls, days = np.minimum(returns, 0.0), len(returns)
        return Piece(
            float(shortfalls @ shortfalls) / days,
            shortfalls @ self.excess * (2 / days),
            lambda chosen: self.products(self.short_days(weights), chosen) / days,
        )

    def advance(self, weights: Array, proposal: Array, gain: float = 0.0) -> Array:
        before, after = self._returns(weights), self._returns(proposal)
        # With the same days short it is the optimum, even if rounding makes it look worse.
        if ((before < 0) == (after < 0)).all() or (
            _mean_square_shortfall(after) - gain <= _mean_square_shortfall(before) * (1 + 1e-10)
        ):
            return proposal
        return weights + _best_step(before, after - before, gain) * (proposal - weights)

    def short_days(self, weights: Array) -> NDArray[np.bool_]:
        """The days on which the portfolio falls short."""
        return self._returns(weights) < self._level

    def is_only_minimum(self, weights: Array) -> bool:
        """Whether every move from these optimal weights surely adds risk.

        Level days are left out: a move that lifts one costs nothing.
        """
        matrix = self.products(self._returns(weights) < -self._level, np.arange(len(weights)))
        return least_pivot(matrix / len(self.excess) / self.sizes / self.sizes[:, None]) > SINGULAR

    def _returns(self, weights: Array) -> Array:
        """The portfolio's excess returns. Each step asks twice for those of the same weights."""
        if (key := weights.tobytes()) != self._last_returns[0]:
            self._last_returns = key, self.excess @ weights
        return self._last_returns[1]

    def products(self, short: NDArray[np.bool_], chosen: Indices) -> Array:
        """The chosen stocks' cross products on the short days.

        Those days change little from step to step, so a large block is mended, not rebuilt.
        """
        was_short, was_chosen, was = self._last_block or (short, chosen[:0], np.empty(0))
        changed = short != was_short
        if (
            len(chosen) >= _LARGE_BLOCK
            and np.array_equal(chosen, was_chosen)
            and 3 * changed.sum() < short.sum()
        ):
            rows = self._rows(changed, chosen)
            block: Array = rows.T * np.where(short[changed], 1.0, -1.0) @ rows + was
        else:
            rows = self._rows(short, chosen)
            block = rows.T @ rows
        self._last_block = short, chosen, block
        return block

    def _rows(self, days: NDArray[np.bool_], chosen: Indices) -> Array:
        rows = self.excess.compress(days, axis=0)
        return rows if len(chosen) == len(self.sizes) else rows.take(chosen, axis=1)


def minimize_semivariance(
    excess: Array, means: Array, constraints: Constraints, risk_tolerance: float = 0.0
) -> Solution:
    """The weights of least true semivariance, less 2 x `risk_tolerance` x their mean.

    `excess` is T x n; `means` has n entries, in the target's units. Raises StudyError if the
    optimum is unproved.
    """
    region = feasible_region(means, constraints)
    risk = Semivariance(excess)
    start = _settled_formula(risk, region) if constraints.plain and not risk_tolerance else None
    weights, gap = descend(risk, region, start, reward_of(means, risk_tolerance))
    check_levered(risk, weights, constraints)
    return Solution(weights, "solver", None, gap)


def _settled_formula(risk: Semivariance, region: Region) -> Array | None:
    """Weights that the papers' formula gives back from their own short days, if they come quickly.

    A round costs far less than a step of the descent, which then has only to prove them optimal.
    """
    days, stocks = risk.excess.shape
    constrained = region.tilt is not None or region.upper.min() < 1
    if constrained or stocks > FEW or days < _DAYS_A_STOCK * stocks or not risk.sizes.all():
        return None
    weights, last = np.full(stocks, 1 / stocks), b""
    for _ in range(_ROUNDS):
        short = risk.short_days(weights)
        matrix = risk.products(short, np.arange(stocks))
        slopes = matrix @ weights
        held = (weights > 0) | (slopes < slopes @ weights)
        if (state := short.tobytes() + held.tobytes()) == last:
            # Where many portfolios share the minimum, rounding alone would have chosen this one.
            return weights if risk.is_only_minimum(weights) else None
        block = matrix.compress(held, axis=0).compress(held, axis=1)
        try:
            shares = np.maximum(np.linalg.solve(block, np.ones(len(block))), 0.0)
        except np.linalg.LinAlgError:
            return None
        if not 0 < (total := shares.sum()) < np.inf:
            return None
        weights, last = np.zeros(stocks), state
        weights[held] = shares / total
    return None


def _mean_square_shortfall(returns: Array) -> float:
    shortfalls = np.minimum(returns, 0.0)
    return float(shortfalls @ shortfalls) / len(returns)


def _best_step(returns: Array, change: Array, gain: float) -> float:
    """The s in [0, 1] of least semivariance of returns + s * change, less s * gain."""
    low, high = 0.0, 1.0
    for _ in range(40):
        middle = (low + high) / 2
        if np.minimum(returns + middle * change, 0.0) @ change < gain * len(returns) / 2:
            low = middle
        else:
            high = middle
    return high
