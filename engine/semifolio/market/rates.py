"""The risk-free rate of a period: Bank Indonesia's policy rate, or the user's own file."""

import math
from bisect import bisect_right
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache
from itertools import pairwise
from pathlib import Path
from statistics import median_high
from typing import TYPE_CHECKING

from semifolio.errors import DataError
from semifolio.market.shipped import shipped_rows

if TYPE_CHECKING:
    from semifolio.reading import ReadOptions

__all__ = ["AverageRate", "RateHistory", "average_rate", "load_rates"]

_LONG_WEEKEND = timedelta(days=3)


@dataclass(frozen=True)
class AverageRate:
    """The mean, over calendar days, of the rate in force, and how far it can be trusted."""

    yearly: float  # a fraction: 0.04 is 4% a year
    first_known: date  # of the whole history, as is last_known
    last_known: date
    before_first: bool  # the first rate stood in for earlier days
    past_last: bool  # the last rate stood in for later days
    former_rate: bool  # some days use the BI Rate of before 21 April 2016
    second_hand: bool  # some days use a rate that was not taken from Bank Indonesia itself


@dataclass(frozen=True)
class RateHistory:
    """Yearly rates as fractions, oldest first. Each is in force from its date to the next."""

    dates: tuple[date, ...]
    rates: tuple[float, ...]
    bases: tuple[str, ...]  # "official", "former", "second-hand" or "file"
    known_until: date

    def average(self, start: date, end: date) -> AverageRate:
        """Average the rate in force on each day from `start` to `end`, both included."""
        if end < start:
            raise ValueError(f"the period ends on {end}, before its start on {start}")
        first, last = (max(bisect_right(self.dates, day) - 1, 0) for day in (start, end))
        rates, bases = self.rates[first : last + 1], self.bases[first : last + 1]
        edges = [day.toordinal() for day in (start, *self.dates[first + 1 : last + 1])]
        days = [b - a for a, b in pairwise([*edges, end.toordinal() + 1])]
        # Averaging the changes keeps a constant rate exact.
        change = math.fsum((rate - rates[0]) * n for rate, n in zip(rates, days, strict=True))
        return AverageRate(
            yearly=rates[0] + change / sum(days),
            first_known=self.dates[0],
            last_known=self.dates[-1],
            before_first=start < self.dates[0],
            past_last=end > self.known_until,
            former_rate="former" in bases,
            second_hand="second-hand" in bases,
        )


def average_rate(
    start: date, end: date, file: Path | None = None, options: ReadOptions | None = None
) -> AverageRate:
    """Average the rates in `file`, or else the policy rate, over one period."""
    return load_rates(file, options).average(start, end)


def load_rates(
    file: Path | None = None, options: ReadOptions | None = None, rules: int | None = None
) -> RateHistory:
    """Read the rates in `file`, or else the policy rate, to average over many periods."""
    if file is None:
        return _policy_rate(rules)

    from semifolio.reading import ReadOptions, read_rates

    series = read_rates(file, options or ReadOptions()).dropna().sort_index()
    if series.empty:
        raise DataError(f"{file.name} has no rates.", "Give a date and a yearly rate on each row.")
    dates = tuple(stamp.date() for stamp in series.index)
    steps = [later - earlier for earlier, later in pairwise(dates)]
    # A monthly file's last row speaks for its month, and a daily file's for the weekend.
    usual = max(median_high(steps or [_LONG_WEEKEND]), _LONG_WEEKEND)
    return RateHistory(dates, tuple(series.tolist()), ("file",) * len(dates), dates[-1] + usual)


@cache
def _policy_rate(rules: int | None) -> RateHistory:
    rows = shipped_rows("policy-rate.csv", rules)
    dates = tuple(date.fromisoformat(row["date"]) for row in rows)
    rates = tuple(float(row["rate_percent"] + "e-2") for row in rows)
    return RateHistory(dates, rates, tuple(row["basis"] for row in rows), known_until=dates[-1])
