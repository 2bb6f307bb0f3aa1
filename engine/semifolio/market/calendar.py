"""Put a source's rows on the study's calendar, whether they are days, months or bare periods."""

from dataclasses import replace
from datetime import date, timedelta

import pandas as pd

from semifolio.errors import DataError
from semifolio.market.history import History, on_calendar
from semifolio.market.sources import Quotes
from semifolio.market.spacing import matched
from semifolio.parameters import Parameters

# Prices outside this range are no prices, and their ratios could overflow.
_SANE_PRICES = 1e-12, 1e15


def closing_day(end: date, kind: type[date]) -> date:
    """A period that ends in a month's last week, on its last trading day, takes in that month."""
    soon = end + timedelta(7)
    if kind is date or soon.month == end.month:
        return end
    return soon.replace(day=1) - timedelta(1)


def matched_prices(
    quotes: Quotes, stocks: list[str], index: pd.Series[float] | None, p: Parameters
) -> tuple[pd.DataFrame, pd.Series[float] | None]:
    prices = quotes.prices[stocks]
    own = p.prices != "yahoo" and p.rules > 1
    return matched(prices, index, quotes.kind is not date) if own else (prices, index)


def history_of(
    quotes: Quotes,
    prices: pd.DataFrame,
    index: pd.Series[float] | None,
    span: tuple[date, date],
    p: Parameters,
) -> History:
    if p.returns_file:
        history = on_calendar(prices, index, prices.index[0].date(), span[1])
        return replace(history, step=p.frequency, kind=quotes.kind)
    history = on_calendar(prices, index, *span)
    return replace(history, kind=quotes.kind, step=history.step if p.rules > 1 else "daily")


def check_history(
    history: History,
    calendar: pd.DataFrame | pd.Series[float],
    benchmark: str | None,
    start: date,
    end: date,
) -> None:
    if not len(history.days):
        days = calendar.dropna(how="all").index
        covered = f" Those run from {days[0]:%Y-%m-%d} to {days[-1]:%Y-%m-%d}." if len(days) else ""
        whose = f"prices of the benchmark {benchmark}" if benchmark else "prices"
        raise DataError(
            f"There are no {whose} from {start} to {end}.{covered}",
            "Set `start` and `end` to a period that the prices cover.",
        )
    low, high = _SANE_PRICES
    for values in (history.prices, history.index):
        if values is not None and ((values < low) | (values > high)).any():
            raise DataError(
                f"Some prices are below {low:g} or above {high:g}.",
                "See what was read with `semifolio prices`, and mend the file.",
            )
