"""What a screen is given, and what it gives back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from math import inf
from typing import Any

import pandas as pd

from semifolio.arrays import Array
from semifolio.errors import StudyError
from semifolio.screens.clusters import Clustering


class EmptyScreen(StudyError):
    """The screen leaves no candidate portfolio."""


@dataclass(frozen=True)
class Stocks:
    """In alphabetical order. `sharpes` are each stock's own, None if it has no risk.

    `market` holds the index's returns. Unless the screen is the `final` one of a list, only the
    stocks that it keeps are used, and not its candidates.
    """

    tickers: tuple[str, ...]
    means: Array
    sharpes: tuple[float | None, ...]
    returns: Array | None
    fundamentals: pd.DataFrame | None
    market: Array | None = None
    risk_free: float = 0.0
    logged: bool = False
    final: bool = True

    def ranked(self, by: str) -> list[str]:
        """Return the tickers by "mean" or "sharpe", best first, and tied ones alphabetically.

        A stock without risk has no Sharpe index. It comes first if it beats the rate, else last.
        """
        scores = self.means.tolist()
        if by == "sharpe":
            scores = [
                (inf if mean > self.risk_free else -inf) if sharpe is None else sharpe
                for mean, sharpe in zip(scores, self.sharpes, strict=True)
            ]
        return [self.tickers[at] for at in sorted(range(len(scores)), key=lambda at: -scores[at])]

    def index(self, user: str) -> Array:
        """Return the index's returns, or refuse in the name of the setting that needs them."""
        if self.market is None:
            raise StudyError(
                f"{user} needs a market index, but the study has none.",
                "Set `benchmark` to the index's ticker or to a file of its prices.",
            )
        return self.market

    def only(self, tickers: Sequence[str]) -> Stocks:
        """Return some of the stocks."""
        wanted = set(tickers)
        at = [column for column, ticker in enumerate(self.tickers) if ticker in wanted]
        return replace(
            self,
            tickers=tuple(self.tickers[column] for column in at),
            means=self.means[at],
            sharpes=tuple(self.sharpes[column] for column in at),
            returns=None if self.returns is None else self.returns[:, at],
        )


@dataclass(frozen=True)
class Screening:
    """The stocks kept, and the candidate portfolios made of them.

    A candidate can win only if it gives weight to the `fewest` stocks or more. The other fields
    are the screen's working: each compared stock's `partners`, a `ranking` (best first), a
    `clustering`, or any frozen dataclass or dict of its own. For a list of screens, `stages` holds
    what each of them gave.
    """

    kept: tuple[str, ...]
    candidates: tuple[tuple[str, ...], ...]
    partners: Mapping[str, tuple[str, ...]] | None = None
    ranking: tuple[str, ...] | None = None
    clustering: Clustering | None = None
    working: Any = None
    fewest: int = 1
    stages: tuple[Screening, ...] = ()
