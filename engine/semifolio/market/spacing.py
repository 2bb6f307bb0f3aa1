"""How far apart the rows of some data are, and how rows of months or years are matched."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

# The usual distance between neighbouring rows, in days, above which they are too sparse.
WIDEST = {"daily": 4, "weekly": 10, "monthly": 45, "yearly": 400}
_UNITS = {"monthly": "M", "yearly": "Y"}


def usual_gap(days: NDArray[np.datetime64]) -> float:
    """Return the median distance between neighbouring dates, in days."""
    gaps = np.diff(days.astype("datetime64[D]")).astype(np.int64)
    return float(np.median(gaps)) if len(gaps) else 1.0


def step_of(days: NDArray[np.datetime64]) -> str:
    """Return the finest frequency that rows on these dates can give."""
    gap = usual_gap(days)
    return next((name for name, widest in WIDEST.items() if gap <= widest), "yearly")


def period_numbers(days: NDArray[np.datetime64], frequency: str) -> NDArray[np.int64]:
    """Number each date's day, week (Monday to Sunday), month or year."""
    numbers = days.astype(f"datetime64[{_UNITS.get(frequency, 'D')}]").astype(np.int64)
    # Day 0 was a Thursday.
    return (numbers + 3) // 7 if frequency == "weekly" else numbers


def matched(
    stocks: pd.DataFrame, index: pd.Series[float] | None, labelled: bool
) -> tuple[pd.DataFrame, pd.Series[float] | None]:
    """Give monthly or yearly prices one row a period, whichever day each file dates it on.

    `labelled` rows name a month or a year. So do rows that are all dated on the 1st: they hold
    the period's close. Any other row meets the index's value of its own day.
    """
    priced = stocks.dropna(how="all")
    days = priced.index.to_numpy()
    fullest = priced.count().idxmax() if len(priced) else None
    own = priced[fullest].dropna().index.to_numpy() if fullest else days
    step = step_of(own)
    if step not in _UNITS or (step == "yearly" and usual_gap(own) < 300):
        return stocks, index
    numbers = period_numbers(days, step)
    if len(set(numbers.tolist())) < len(numbers):
        if priced.notna().groupby(numbers).sum().to_numpy().max() > 1:
            return stocks, index
        dates = pd.DatetimeIndex(priced.index.to_series().groupby(numbers).max())
        priced = priced.groupby(numbers).last().set_axis(dates)
        numbers = np.unique(numbers)
    if index is None:
        return priced, None
    index = index.dropna()
    theirs = period_numbers(index.index.to_numpy(), step)
    dated = pd.Series(priced.index, numbers)
    rows = pd.DataFrame({"day": index.index, "value": index.to_numpy()}, theirs)
    whole = labelled or bool((pd.DatetimeIndex(priced.index).day == 1).all())
    if not whole and step_of(index.index.to_numpy()) != step:
        rows = rows[~(rows["day"] > dated.reindex(rows.index))]
    last = rows.groupby(level=0).last()
    on = dated.reindex(last.index).fillna(last["day"])
    return priced, pd.Series(last["value"].to_numpy(), pd.DatetimeIndex(on))
