"""Who adds to the portfolio's risk and who lowers it, by Euler's rule for a homogeneous risk."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from math import sqrt

import numpy as np

from semifolio.arrays import Array
from semifolio.report.writer import Writer
from semifolio.study.problem import Problem

_NO_RISK = 1e-20
DOWNSIDE = ("semivariance", "exact_semivariance")


@dataclass(frozen=True)
class Split:
    """Each member's share of the risk, at the portfolio's weights and at equal ones.

    `total` and `own` are roots: the portfolio's, and each stock's when it is held alone. A
    weighting's own risk may have a corner at the optimum, and so has no `shares` there.
    """

    downside: bool
    risk: str
    root: str
    total: float
    own: Mapping[str, float]
    shares: Mapping[str, float]
    equal_shares: Mapping[str, float]


def marginal_risks(problem: Problem, measure: str, weights: Array) -> Array:
    """Return the gradient of a semivariance, or else of the variance. No matrix is built."""
    if problem.series is None:
        stated: Array = 2 * problem.estrada() @ weights
        return stated
    series, periods = _deviations(problem, measure)
    combined = series @ weights
    if measure == "exact_semivariance":
        combined = np.minimum(combined, 0.0)
    gradient: Array = 2 * series.T @ combined / periods
    return gradient


def split_risk(w: Writer) -> Split | None:
    """Split the risk that the weighting is judged by. One stock, cash or no risk has no split."""
    best = w.result.best
    problem = w.result.problem.only(tuple(best.weights))
    measure = w.p.weighting.minimises if problem.series else "semivariance"
    count = len(best.weights)
    if count == 1 or best.cash_weight:
        return None
    if risk_parts := w.p.weighting.hook("risk_parts"):
        return _own_split(w, problem, risk_parts)
    parts, equal = (
        weights * marginal_risks(problem, measure, weights) / 2
        for weights in (best.vector, np.full(count, 1 / count))
    )
    if min(parts.sum(), equal.sum()) < _NO_RISK:
        return None
    kind = measure if measure in DOWNSIDE else "variance"
    own = (
        problem.own_semivariances() if kind in DOWNSIDE else problem.observed.returns.var(0, ddof=1)
    )

    def labelled(values: Array) -> dict[str, float]:
        return dict(zip(best.weights, values.tolist(), strict=True))

    return Split(
        downside=kind in DOWNSIDE,
        risk=w.word(f"split.{kind}.risk"),
        root=w.word(f"split.{kind}.root"),
        total=sqrt(parts.sum()),
        own=labelled(np.sqrt(own)),
        shares=labelled(parts / parts.sum()),
        equal_shares=labelled(equal / equal.sum()),
    )


def _own_split(
    w: Writer, problem: Problem, risk_parts: Callable[[Problem, Array], Array]
) -> Split | None:
    """Split a risk that is its own root, by the weighting's function for each stock's part."""
    tickers = problem.tickers
    equal = risk_parts(problem, np.full(len(tickers), 1 / len(tickers)))
    total = float(risk_parts(problem, w.result.best.vector).sum())
    if min(total, equal.sum()) ** 2 < _NO_RISK:
        return None
    return Split(
        downside=False,
        risk=w.word("split.own"),
        root=w.word("split.own"),
        total=total,
        own={each: float(risk_parts(problem.only((each,)), np.ones(1))[0]) for each in tickers},
        shares={},
        equal_shares=dict(zip(tickers, (equal / equal.sum()).tolist(), strict=True)),
    )


def _deviations(problem: Problem, measure: str) -> tuple[Array, int]:
    series = problem.observed
    if measure not in DOWNSIDE:
        return series.returns - problem.means, len(series.returns) - 1
    shortfalls = series.excess if measure == "exact_semivariance" else np.minimum(series.excess, 0)
    return shortfalls, len(shortfalls)
