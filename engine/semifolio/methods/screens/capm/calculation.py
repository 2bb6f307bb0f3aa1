"""Each stock against the security market line."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from types import MappingProxyType

import numpy as np

from semifolio.parameters import Parameters
from semifolio.screens import EmptyScreen, Screening, Stocks
from semifolio.study import Result
from semifolio.study.data_notices import Notice
from semifolio.weights.constraints import ROUNDING
from semifolio.weights.regression import fit_index


@dataclass(frozen=True)
class Pricing:
    """`margin` is the mean less the `required` return."""

    beta: float
    required: float
    margin: float


@dataclass(frozen=True)
class Line:
    """The security market line runs from the rate at a beta of 0 to `market_mean` at 1."""

    market_mean: float
    market_variance: float
    market_premium: float
    stocks: Mapping[str, Pricing]


def screen(stocks: Stocks, p: Parameters) -> Screening:
    """A stock on the line, such as the index itself, is not kept."""
    assert stocks.returns is not None, "the parameters' check asks for prices"
    model = fit_index(stocks.returns, stocks.index("The CAPM screen"))
    premium = model.market_mean - stocks.risk_free
    required = stocks.risk_free + model.betas * premium
    margins = stocks.means - required
    margins[np.abs(margins) <= ROUNDING * np.abs(stocks.returns).mean(axis=0)] = 0.0
    rows = map(Pricing, model.betas.tolist(), required.tolist(), margins.tolist(), strict=True)
    priced = MappingProxyType(dict(zip(stocks.tickers, rows, strict=True)))
    kept = tuple(ticker for ticker, each in priced.items() if each.margin > 0)
    if not kept:
        at = int(margins.argmax())
        raise EmptyScreen(
            "The CAPM screen keeps nothing: no stock's mean is above its required return. The "
            f"nearest is {stocks.tickers[at]}, with {stocks.means[at]:.6f} against "
            f"{required[at]:.6f}.",
            "Take another period or other stocks, or another `method`.",
        )
    line = Line(model.market_mean, model.market_variance, premium, priced)
    return Screening(kept, (kept,), working=line)


def notices(result: Result) -> Iterator[Notice]:
    if result.screening.working.market_premium < 0:
        rate = result.problem.risk_free
        below = [ticker for ticker in result.screening.kept if result.stocks[ticker].mean < rate]
        yield "falling-line", {"tickers": below}
