"""Prices on one calendar, before any stock is judged fit for a study."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from datetime import date

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from semifolio.arrays import Array
from semifolio.market.spacing import step_of
from semifolio.periods import as_kind


@dataclass(frozen=True)
class History:
    """Days x stocks. `prices` carries the last price forward, and is NaN before the first one.

    `quoted` is true where the source has that very day's price. `index` is the benchmark.
    `step` is the frequency of the rows, and `kind` what they are named by.
    """

    tickers: tuple[str, ...]
    days: NDArray[np.datetime64]
    prices: Array
    quoted: NDArray[np.bool_]
    index: Array | None
    step: str = "daily"
    kind: type[date] = date

    def rows(self, first: int, last: int) -> History:
        """Return the days from `first` to `last`, both included."""
        part = slice(first, last + 1)
        index = None if self.index is None else self.index[part]
        return replace(
            self,
            days=self.days[part],
            prices=self.prices[part],
            quoted=self.quoted[part],
            index=index,
        )

    def only(self, tickers: Collection[str]) -> History:
        """Return those of the stocks that it has, in its own order."""
        at = [column for column, ticker in enumerate(self.tickers) if ticker in tickers]
        kept = tuple(self.tickers[column] for column in at)
        return replace(self, tickers=kept, prices=self.prices[:, at], quoted=self.quoted[:, at])

    def until(self, end: date) -> History:
        """Return the days up to and including `end`."""
        return self.rows(0, int((self.days <= np.datetime64(end)).sum()) - 1)

    def dates(self, rows: NDArray[np.intp] | slice = slice(None)) -> tuple[date, ...]:
        """Return the dates of some rows, or of all."""
        return tuple(as_kind(day, self.kind) for day in self.days[rows].tolist())

    def day(self, row: int) -> date:
        """Return the date of a row."""
        return as_kind(self.days[row].item(), self.kind)


def on_calendar(
    stocks: pd.DataFrame, index: pd.Series[float] | None, start: date, end: date
) -> History:
    """Put prices on the benchmark's trading days, or without one on the days any stock traded.

    The calendar stops with the stocks' last price: later days would all show a return of zero.
    """
    priced = stocks.dropna(how="all").index
    if len(priced) and priced[-1].date() >= start:
        end = min(end, priced[-1].date())
    traded = priced if index is None else index.dropna().index
    days = traded.to_numpy().astype("datetime64[D]")
    inside = (days >= np.datetime64(start)) & (days <= np.datetime64(end))
    calendar = traded[inside]
    return History(
        tickers=tuple(stocks.columns),
        days=days[inside],
        prices=stocks.ffill().reindex(calendar, method="ffill").to_numpy(dtype=float),
        quoted=stocks.reindex(calendar).notna().to_numpy(),
        index=None if index is None else np.asarray(index.loc[calendar], dtype=np.float64),
        step=step_of(days[inside]),
    )
