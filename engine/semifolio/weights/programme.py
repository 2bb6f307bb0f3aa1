"""A strictly convex quadratic programme, and three ways to find which bounds it rests on.

Each returns the weights and the equalities' multipliers, or None if it fails.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from semifolio.arrays import Array
from semifolio.weights.constraints import ROUNDING
from semifolio.weights.daqp_solver import solve_programme
from semifolio.weights.region import Region, snap

Answer = tuple[Array, Array] | None

_GUESSES = 12


@dataclass(frozen=True)
class Programme:
    """Minimise w'Hw / 2 + linear'w within the region's bounds, with rows @ w = sides."""

    hessian: Array
    linear: Array
    rows: Array
    sides: Array
    region: Region

    def face_optimum(self, weights: Array, free: NDArray[np.bool_]) -> tuple[Array, Array]:
        """Lagrange's solution for the free weights, the others held, and its multipliers."""
        own = free.nonzero()[0]
        # Free stocks that all have one mean cannot steer the return, so that row is left out.
        count = len(self.rows) if np.ptp(self.rows[-1, own]) > ROUNDING else 1
        size, rows = len(own), self.rows[:count]
        system = np.zeros((size + count, size + count))
        system[:size, :size] = self.hessian.take(own, axis=0).take(own, axis=1)
        system[size:, :size], system[:size, size:] = rows[:, own], rows[:, own].T
        misses = -(self.hessian @ weights + self.linear)[own], self.sides[:count] - rows @ weights
        # The system is symmetric, and its transpose is in the order that LAPACK reads.
        solution = np.linalg.solve(system.T, np.concatenate(misses))
        goal, multipliers = weights.copy(), np.zeros(len(self.rows))
        goal[own] += solution[:size]
        multipliers[:count] = solution[size:]
        return goal, multipliers

    def gains(self, weights: Array, multipliers: Array, free: NDArray[np.bool_]) -> Array:
        """What the objective gains, for a unit of weight, if a held stock leaves its bound."""
        slopes: Array = self.hessian @ weights + self.linear + multipliers @ self.rows
        stuck = free | (self.region.lower == self.region.upper)
        return np.where(stuck, 0.0, np.where(weights > self.region.lower, slopes, -slopes))

    def checked(self, weights: Array, multipliers: Array) -> Answer:
        weights = snap(weights, self.region.lower, self.region.upper)
        return (weights, multipliers) if self.region.holds(weights) else None


def guess_bounds(programme: Programme, weights: Array) -> Answer:
    """Keep the bounds that the weights are at, solve, and mend every wrong guess at once.

    This settles in a few rounds on most problems, but need not settle at all.
    """
    lower, upper = programme.region.lower, programme.region.upper
    free = (lower < weights) & (weights < upper)
    for _ in range(_GUESSES):
        if np.count_nonzero(free) < len(programme.rows):
            break
        goal, multipliers = programme.face_optimum(weights, free)
        weights = goal.clip(lower, upper)
        wrong = (weights != goal) | (programme.gains(goal, multipliers, free) > 0)
        if not wrong.any():
            return programme.checked(weights, multipliers)
        free ^= wrong
    return None


def dual_active_set(programme: Programme) -> Answer:
    """Solve with daqp, which is quick but can get lost where the region is very thin."""
    rows, region = programme.rows, programme.region
    # The added term is constant over the region, and gives a flat stock some curvature.
    hessian = programme.hessian + rows.T @ rows / len(programme.linear)
    answer = solve_programme(
        hessian, programme.linear, rows, programme.sides, region.lower, region.upper
    )
    return answer and programme.checked(*answer)


def primal_active_set(programme: Programme, weights: Array) -> Answer:
    """Walk downhill, holding or releasing one bound a round: slow, but always feasible."""
    lower, upper = programme.region.lower, programme.region.upper
    free = (lower < weights) & (weights < upper)
    if not free.any():
        free[(upper - lower).argmax()] = True
    for _ in range(200 + 5 * len(weights)):
        goal, multipliers = programme.face_optimum(weights, free)
        within = goal.clip(lower, upper)
        blocked = (np.abs(goal - within) > ROUNDING).nonzero()[0]
        if len(blocked):
            lengths = (within - weights)[blocked] / (goal - weights)[blocked]
            first = blocked[lengths.argmin()]
            weights = (weights + lengths.min() * (goal - weights)).clip(lower, upper)
            weights[first], free[first] = within[first], False
            continue
        weights, gains = within, programme.gains(within, multipliers, free)
        if gains.max() <= 1e-15:
            return programme.checked(weights, multipliers)
        free[gains.argmax()] = True
    return None
