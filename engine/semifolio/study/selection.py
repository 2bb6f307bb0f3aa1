"""The method itself: screen the stocks, weigh each candidate, and take the best."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from types import MappingProxyType

import numpy as np
import pandas as pd

from semifolio.catalogue import ask
from semifolio.measures import per_unit
from semifolio.parameters import Parameters
from semifolio.progress import track
from semifolio.screens import EmptyScreen, Screening, Stocks
from semifolio.study.chain import screened
from semifolio.study.portfolio import Portfolio, measure
from semifolio.study.problem import Problem
from semifolio.weights import Infeasible
from semifolio.weights.candidates import contenders

_WORTH_A_BATCH = 4


@dataclass(frozen=True)
class Selection:
    """`sharpes` are the stocks' own. `portfolios` omits candidates that miss the cap or target."""

    sharpes: Mapping[str, float | None]
    screening: Screening
    portfolios: tuple[Portfolio, ...]
    best: Portfolio


def select(
    problem: Problem, fundamentals: pd.DataFrame | None, p: Parameters, *, only_best: bool = False
) -> Selection:
    """The eligible candidate with the highest Sharpe index wins; of any tied, the first.

    With `only_best`, `portfolios` may omit the candidates that cannot win.
    """
    stocks = _stocks(problem, fundamentals, p)
    screening = screened(stocks, p)
    screening = next(ask([p.weighting], "narrowed", screening, p), screening)
    candidates = _contenders(problem, screening, p) if only_best else screening.candidates
    portfolios: list[Portfolio] = []
    refusals = []
    for members in track(candidates, "Candidate portfolios", len(candidates)):
        part = problem.only(members)
        try:
            portfolios.append(measure(len(portfolios) + 1, part, part.solve(p.optimizer, p), p))
        except Infeasible as refusal:
            refusals.append(refusal)
    if not portfolios:
        raise refusals[0]  # The largest candidate's, which allows the most.
    fewest = screening.fewest
    portfolios = [replace(each, eligible=len(each.holdings) >= fewest) for each in portfolios]
    eligible = [each for each in portfolios if each.eligible]
    if not eligible:
        raise EmptyScreen(
            f"No candidate holds the `min_size` of {fewest} stocks once it is weighted: the most "
            f"with a weight above zero is {max(len(each.holdings) for each in portfolios)}.",
            "Raise `threshold`, or lower `min_size` or `max_weight`.",
        )
    highest = max(each.sharpe for each in eligible)
    best = next(each for each in eligible if each.sharpe >= highest - 1e-10)
    sharpes = MappingProxyType(dict(zip(stocks.tickers, stocks.sharpes, strict=True)))
    return Selection(sharpes, screening, tuple(portfolios), best)


def _contenders(problem: Problem, screening: Screening, p: Parameters) -> Sequence[tuple[str, ...]]:
    """Rule out most candidates at once, if the weighting can solve them in a batch."""
    candidates = screening.candidates
    if len(candidates) < _WORTH_A_BATCH or not p.long_only:
        return candidates
    kept = problem.only(screening.kept)
    if (batch := next(ask([p.weighting], "batch", kept, p), None)) is None:
        return candidates
    risks = kept.covariance() if p.sharpe_denominator == "stdev" else kept.estrada()
    columns = list(map(kept.columns, candidates))
    found = contenders(columns, batch, risks, kept.means - kept.risk_free, screening.fewest)
    return [candidates[place] for place in found]


def _stocks(problem: Problem, fundamentals: pd.DataFrame | None, p: Parameters) -> Stocks:
    sharpes, rate = _own_sharpes(problem, p), problem.risk_free
    stocks = Stocks(problem.tickers, problem.means, sharpes, None, fundamentals, risk_free=rate)
    if not (series := problem.series):
        return stocks
    return replace(stocks, returns=series.returns, market=series.market, logged=series.logged)


def _own_sharpes(problem: Problem, p: Parameters) -> tuple[float | None, ...]:
    if p.sharpe_denominator == "stdev":
        risks = problem.observed.returns.std(axis=0, ddof=1)
    else:
        risks = np.sqrt(problem.own_semivariances())
    return tuple(
        map(per_unit, (problem.means - problem.risk_free).tolist(), risks.tolist(), strict=True)
    )
