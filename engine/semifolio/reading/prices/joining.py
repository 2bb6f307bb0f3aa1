"""Join tables into one, a row a date and a column a stock."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from semifolio.arrays import Array
from semifolio.errors import DataError
from semifolio.reading.prices.quotes import Quotes
from semifolio.reading.tables.grid import check_size, place

# Rows are placed a block at a time, to keep the index arrays small beside the table.
_BLOCK_CELLS = 200_000


@dataclass(frozen=True)
class Joined:
    prices: pd.DataFrame
    non_positive: dict[str, tuple[date, ...]]
    duplicates: dict[str, tuple[date, ...]]


def join(tables: Sequence[Quotes]) -> Joined:
    """Stocks keep the order in which they first appear. Two prices for one day are an error."""
    tickers = list(dict.fromkeys(name for table in tables for name in table.tickers))
    days = np.unique(np.concatenate([table.days for table in tables]))
    check_size(tables[0].label if len(tables) == 1 else "the price files", len(tickers), len(days))
    if len(tables) == 1 and tables[0].prices.shape == (len(days), len(tickers)):
        (table,) = tables
        if table.stocks.shape[0] == 1:  # a wide table with nothing given twice
            prices = table.prices[np.argsort(table.days)]
            dropped = prices <= 0
            prices[dropped] = np.nan
            return _joined(tickers, days, prices, dropped, np.zeros_like(dropped))
    return _merge(tables, tickers, days)


def _merge(tables: Sequence[Quotes], tickers: list[str], days: NDArray[np.datetime64]) -> Joined:
    position = {name: column for column, name in enumerate(tickers)}
    prices = np.full(len(days) * len(tickers), np.nan)
    counts = np.zeros(len(prices), dtype=np.int32)
    dropped = np.zeros(len(prices), dtype=bool)

    for table in tables:
        columns = np.array([position[name] for name in table.tickers])[table.stocks]
        columns = np.broadcast_to(columns, table.prices.shape)
        starts = np.searchsorted(days, table.days)[:, None] * len(tickers)
        step = max(1, _BLOCK_CELLS // table.prices.shape[1])
        for block in (slice(row, row + step) for row in range(0, len(starts), step)):
            cells, values = starts[block] + columns[block], table.prices[block]
            dropped[cells[values <= 0]] = True
            cells, values = cells[values > 0], values[values > 0]
            before = prices[cells]
            prices[cells] = values
            np.add.at(counts, cells, np.int32(1))
            clash = (prices[cells] != values) | ((before != values) & ~np.isnan(before))
            if clash.any():
                row, column = divmod(int(cells[clash][0]), len(tickers))
                raise _two_prices(tables, tickers[column], days[row])
    return _joined(tickers, days, prices, dropped & (counts == 0), counts > 1)


def _joined(
    tickers: list[str],
    days: NDArray[np.datetime64],
    prices: Array,
    non_positive: NDArray[np.bool_],
    repeated: NDArray[np.bool_],
) -> Joined:
    def by_stock(marked: NDArray[np.bool_]) -> dict[str, tuple[date, ...]]:
        marked = marked.reshape(len(days), -1)
        found = np.flatnonzero(marked.any(axis=0))
        return {tickers[column]: tuple(days[marked[:, column]].tolist()) for column in found}

    index = pd.DatetimeIndex(days.astype("datetime64[ns]"), name="date")
    frame = pd.DataFrame(prices.reshape(len(days), -1), index, tickers, copy=False)
    return Joined(frame, by_stock(non_positive), by_stock(repeated))


def _two_prices(tables: Sequence[Quotes], ticker: str, day: np.datetime64) -> DataError:
    places: dict[float, str] = {}
    for table in (table for table in tables if ticker in table.tickers):
        found = (table.days == day)[:, None] & (table.stocks == table.tickers.index(ticker))
        for row, column in np.argwhere(found & (table.prices > 0)).tolist():
            places.setdefault(
                float(table.prices[row, column]), place(table.label, table.lines[row])
            )
    one, other, *_ = (f"{repr(price).removesuffix('.0')} ({at})" for price, at in places.items())
    return DataError(
        f"{ticker} has two prices on {day}: {one} and {other}.",
        "Keep one price for each stock and day. If these are different stocks, name each file or "
        "column after its ticker.",
    )
