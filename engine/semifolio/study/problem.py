"""The arrays from which weights are chosen, whether they came from prices or from print."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from semifolio.arrays import Array, frozen
from semifolio.catalogue import Weighting, load
from semifolio.market.moments import Moments
from semifolio.measures import mean_returns
from semifolio.parameters import Parameters
from semifolio.weights import (
    Constraints,
    Infeasible,
    Solution,
    semicovariance,
)
from semifolio.weights.constraints import NoOptimum

_ALL_CASH = 1e-7


@dataclass(frozen=True)
class Series:
    """T x n `returns`, their `excess` over the downside benchmark, and the index's T returns.

    `level` is that benchmark, unless each stock has its own mean.
    """

    returns: Array
    excess: Array
    market: Array | None
    logged: bool = False
    level: Array | float | None = None

    def earned(self, weights: Array) -> Array:
        """Return what money held in these weights made: log returns do not add up across stocks."""
        earned: Array = (np.expm1(self.returns) if self.logged else self.returns) @ weights
        return earned


@dataclass(frozen=True)
class Problem:
    """It has `series`, or else a `printed` matrix. `scale` is 100 if the unit is percent."""

    tickers: tuple[str, ...]
    means: Array
    risk_free: float
    series: Series | None = None
    printed: Array | None = None
    scale: float = 1.0

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {ticker: column for column, ticker in enumerate(self.tickers)}

    def columns(self, tickers: Sequence[str]) -> list[int]:
        """Return where the stocks are in the arrays."""
        return [self._positions[ticker] for ticker in tickers]

    def only(self, tickers: Sequence[str]) -> Problem:
        """Return the same problem for some of its stocks."""
        at = self.columns(tickers)
        series = self.series and replace(
            self.series, returns=self.series.returns[:, at], excess=self.series.excess[:, at]
        )
        printed = None if self.printed is None else self.printed[np.ix_(at, at)]
        return Problem(tuple(tickers), self.means[at], self.risk_free, series, printed, self.scale)

    def with_cash(self) -> Problem:
        """Return the same problem with one more asset, which always earns the risk-free rate."""
        series, rate = self.observed, self.risk_free
        earned = np.full(len(series.returns), rate)
        excess = earned - (rate if series.level is None else series.level)
        columns = (
            np.column_stack((series.returns, earned)),
            np.column_stack((series.excess, excess)),
        )
        series = replace(series, returns=columns[0], excess=columns[1])
        return Problem((*self.tickers, ""), np.append(self.means, rate), rate, series)

    def including(self, weights: Array, cash: float) -> tuple[Problem, Array]:
        """Return a problem and weights in which any cash is the last asset."""
        return (self.with_cash(), np.append(weights, cash)) if cash else (self, weights)

    @property
    def observed(self) -> Series:
        """The series, for work that the parameters' check allows only with prices."""
        assert self.series, "published figures have no series"
        return self.series

    def estrada(self) -> Array:
        """Return the semivariance-semicovariance matrix."""
        return semicovariance(self.observed.excess) if self.printed is None else self.printed

    def covariance(self) -> Array:
        """Return the covariance matrix, with divisor T - 1."""
        return np.atleast_2d(np.cov(self.observed.returns, rowvar=False))

    def matrix(self, optimizer: Weighting | str) -> Array:
        """Return the matrix that belongs to an optimiser; the exact one has Estrada's beside it."""
        weighting = load().of(Weighting)[optimizer] if isinstance(optimizer, str) else optimizer
        return self.covariance() if weighting.covariance else self.estrada()

    def own_semivariances(self) -> Array:
        """Return the diagonal of Estrada's matrix, without building the rest."""
        if self.printed is not None:
            return self.printed.diagonal()
        diagonal: Array = (np.minimum(self.observed.excess, 0.0) ** 2).mean(axis=0)
        return diagonal

    def solve(self, optimizer: str, p: Parameters) -> Solution:
        """Return an optimiser's weights under the study's constraints."""
        chosen = p.weighted_by(optimizer)
        solution: Solution = chosen.weighting.call("solve", self, chosen)
        return solution


def constraints_of(p: Parameters) -> Constraints:
    """Return the study's bounds and target. `constrained` adds any cash."""
    return Constraints(p.max_weight, p.target_return, p.min_weight, p.short_sales)


def constrained(
    problem: Problem, p: Parameters, solve: Callable[[Problem, Constraints], Solution]
) -> Solution:
    """Solve with any cash as the last asset, and then set it apart from the stocks."""
    if not p.cash:
        return solve(problem, constraints_of(p))
    if len(problem.tickers) == 1:
        raise Infeasible(
            f"`cash` needs a portfolio of at least two stocks, and {problem.tickers[0]} is alone.",
            "Keep more stocks, or leave out `cash`.",
        )
    found = solve(problem.with_cash(), replace(constraints_of(p), cash=True, borrowing=p.borrowing))
    if np.abs(found.weights[:-1]).max() < _ALL_CASH:
        raise NoOptimum(
            "The optimum keeps all the capital in cash, so there is no portfolio to study.",
            "Ask for more return, take other stocks, or leave out `cash`.",
        )
    return Solution(found.weights[:-1], "solver", None, found.gap, float(found.weights[-1]))


def from_returns(
    tickers: tuple[str, ...], returns: Array, market: Array | None, risk_free: float, p: Parameters
) -> Problem:
    """Measure each return from the study's downside benchmark."""
    means = mean_returns(returns)
    # A study that does not report semivariance may have no index; the means then stand in.
    levels = {"index": market, "mean": None, "risk-free": risk_free, "zero": 0.0}
    level = p.downside if isinstance(p.downside, float) else levels[p.downside]
    excess = returns - (means if level is None else np.reshape(level, (-1, 1)))
    series = Series(returns, frozen(excess), market, p.returns == "log", level)
    return Problem(tickers, frozen(means), risk_free, series)


def from_moments(moments: Moments, risk_free: float) -> Problem:
    """Keep the printed unit, and put the rate into it."""
    rate = risk_free * moments.scale
    return Problem(moments.tickers, moments.means, rate, None, moments.matrix, moments.scale)
