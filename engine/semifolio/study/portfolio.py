"""One portfolio and its measures."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import sqrt
from types import MappingProxyType

import numpy as np

from semifolio.arrays import Array
from semifolio.errors import StudyError
from semifolio.measures import beta, per_unit, sortino
from semifolio.parameters import Parameters
from semifolio.study.problem import Problem, Series
from semifolio.study.tails import value_at_risk
from semifolio.weights import Solution, true_semivariance


@dataclass(frozen=True)
class Portfolio:
    """`semivariance` and `semideviation` are Estrada's; `exact_semivariance` is the true one.

    `weights` has every member, those at zero too. `route` is "formula", "solver" or "fixed", and
    `formula_weights` is what the closed form gave, if it exists. `var` is a loss as a positive
    amount. Measures that need prices, or an index, are None without them.

    `simple_return` and `simple_var` come from the weighted simple returns, and so measure money
    even where the rest use log returns. A candidate that is not `eligible` cannot be the best.
    Every measure includes the `cash_weight`, which earns the risk-free rate.
    """

    number: int
    weights: Mapping[str, float]
    route: str
    formula_weights: Mapping[str, float] | None
    expected_return: float
    semivariance: float
    semideviation: float
    sharpe: float
    stdev: float | None = None
    exact_semivariance: float | None = None
    var: float | None = None
    minimum: float | None = None
    median: float | None = None
    maximum: float | None = None
    sortino: float | None = None
    beta: float | None = None
    treynor: float | None = None
    jensen: float | None = None
    simple_return: float | None = None
    simple_var: float | None = None
    eligible: bool = True
    cash_weight: float = 0.0
    risk_tolerance: float | None = None

    @property
    def holdings(self) -> dict[str, float]:
        """The weights other than zero, largest position first."""
        held = ((ticker, weight) for ticker, weight in self.weights.items() if weight)
        return dict(sorted(held, key=lambda pair: -abs(pair[1])))

    @property
    def mix(self) -> frozenset[tuple[str, float]]:
        """What is alike for candidates that differ only in members without weight."""
        return frozenset((ticker, round(weight, 6)) for ticker, weight in self.holdings.items())

    @property
    def vector(self) -> Array:
        """The weights as an array, in the order of `weights`."""
        return np.array(list(self.weights.values()))

    def returns(self, problem: Problem) -> Array:
        """Return its T returns, from a problem that has its members."""
        of_stocks: Array = self._series(problem).returns @ self.vector
        return of_stocks + self.cash_weight * problem.risk_free

    def earned(self, problem: Problem) -> Array:
        """Return its T simple returns, which measure money."""
        return self._series(problem).earned(self.vector) + self.cash_weight * problem.risk_free

    def _series(self, problem: Problem) -> Series:
        members = tuple(self.weights)
        return (problem if members == problem.tickers else problem.only(members)).observed


def measure(number: int, problem: Problem, solution: Solution, p: Parameters) -> Portfolio:
    """Measure the solution of a problem that holds just the portfolio's members."""
    weights, series = solution.weights, problem.series
    mean = float(weights @ problem.means) + solution.cash * problem.risk_free
    semivariance = estrada_semivariance(*problem.including(weights, solution.cash))
    stdev = float((series.returns @ weights).std(ddof=1)) if series else None
    risk = stdev if p.sharpe_denominator == "stdev" else sqrt(semivariance)
    sharpe = per_unit(mean - problem.risk_free, risk)
    if sharpe is None:
        raise _riskless(problem, weights, p)
    formula = solution.formula_weights
    portfolio = Portfolio(
        number=number,
        weights=by_ticker(problem, weights),
        route=solution.route,
        formula_weights=None if formula is None else by_ticker(problem, formula),
        expected_return=mean,
        semivariance=semivariance,
        semideviation=sqrt(semivariance),
        sharpe=sharpe,
        stdev=stdev,
        cash_weight=solution.cash,
        risk_tolerance=solution.risk_tolerance,
    )
    return _with_series(portfolio, problem, p) if series else portfolio


def estrada_semivariance(problem: Problem, weights: Array) -> float:
    """Return w'Sw, from the shortfalls where there are any, so that S need not be built."""
    if problem.series is None:
        return max(0.0, float(weights @ problem.estrada() @ weights))
    return float(((np.minimum(problem.series.excess, 0.0) @ weights) ** 2).mean())


def by_ticker(problem: Problem, values: Array) -> Mapping[str, float]:
    """Label one value for each stock."""
    return MappingProxyType(dict(zip(problem.tickers, values.tolist(), strict=True)))


def _with_series(portfolio: Portfolio, problem: Problem, p: Parameters) -> Portfolio:
    series, rate = problem.observed, problem.risk_free
    returns, premium = portfolio.returns(problem), portfolio.expected_return - rate
    earned = portfolio.earned(problem)
    whole, weights = problem.including(portfolio.vector, portfolio.cash_weight)
    slope = jensen = None
    if series.market is not None and (slope := beta(returns, series.market)) is not None:
        jensen = premium - slope * (float(series.market.mean()) - rate)
    return replace(
        portfolio,
        exact_semivariance=true_semivariance(whole.observed.excess, weights),
        var=value_at_risk(returns, p),
        minimum=float(returns.min()),
        median=float(np.median(returns)),
        maximum=float(returns.max()),
        sortino=sortino(premium, returns - rate),
        beta=slope,
        treynor=per_unit(premium, slope),
        jensen=jensen,
        simple_return=float(earned.mean()) if series.logged else portfolio.expected_return,
        simple_var=value_at_risk(earned, p),
    )


def _riskless(problem: Problem, weights: Array, p: Parameters) -> StudyError:
    held = [ticker for ticker, weight in zip(problem.tickers, weights, strict=True) if weight]
    cause = f"The portfolio of {', '.join(held[:10])} has no Sharpe index, because its returns"
    if p.sharpe_denominator == "stdev":
        return StudyError(f"{cause} never vary.", "Take a longer period or fewer stocks.")
    return StudyError(
        f"{cause} never fall short of the downside benchmark.",
        "Set `sharpe_denominator: stdev`, or take a longer period.",
    )
