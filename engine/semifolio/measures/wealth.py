"""What became of one unit of money."""

from dataclasses import dataclass

import numpy as np

from semifolio.arrays import Array, frozen


@dataclass(frozen=True)
class Growth:
    """Wealth at each close, from 1. `max_drawdown` is a positive share of the earlier peak."""

    wealth: Array
    total_return: float
    max_drawdown: float


def growth(wealth: Array) -> Growth:
    """Summarise a path of wealth that starts at 1."""
    return Growth(frozen(wealth), float(wealth[-1] - 1), abs(float(drawdowns(wealth).min())))


def drawdowns(wealth: Array) -> Array:
    """Return how far each close lies below the highest so far, as a share of it (zero or less)."""
    highest: Array = np.maximum.accumulate(wealth)
    return wealth / highest - 1
