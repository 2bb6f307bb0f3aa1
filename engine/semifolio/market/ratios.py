"""The figures by which clustering groups stocks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

import pandas as pd

from semifolio.errors import ParameterError, StudyError, did_you_mean
from semifolio.market.sources import Snapshots, yahoo_symbol
from semifolio.parameters import Parameters
from semifolio.periods import Period
from semifolio.reading import read_fundamentals, read_ratios
from semifolio.reading.layouts.headers import key

# Listed companies must publish a year's statements by the end of March (POJK 14/POJK.04/2022).
MONTHS_TO_PUBLISH = 3


class NotPublished(StudyError):
    """No year of the ratios had been published by the day of a choice."""


@dataclass(frozen=True)
class Fundamentals:
    """Tickers x features, NaN where unknown. `retrieved` is the day of a download.

    A file that gives years has a table for each in `by_year`, and `table` is that of `year`.
    """

    table: pd.DataFrame
    files: tuple[Path, ...]
    retrieved: date | None
    year: int | None = None
    by_year: Mapping[int, pd.DataFrame] = field(default_factory=dict)


def last_published(day: date) -> int:
    """Return the last year whose statements were due before `day`."""
    return day.year - 1 - (day.month <= MONTHS_TO_PUBLISH)


def ratios_before(fundamentals: Fundamentals, day: date) -> Fundamentals:
    """Return the ratios of the last year published before `day`. Undated ones stay as they are."""
    if not fundamentals.by_year:
        return fundamentals
    years = [year for year in fundamentals.by_year if year <= last_published(day)]
    if not years or isinstance(day, Period):
        first = min(fundamentals.by_year)
        raise NotPublished(
            "The returns have no dates, so they do not tell which year's ratios to take."
            if isinstance(day, Period)
            else f"The earliest ratios are those of {first}, not yet published on {day}.",
            f"Give the file earlier years, or set `fundamentals_year` ({first}, for example).",
        )
    return _of_year(fundamentals, max(years))


def ratios_in_window(
    fundamentals: Fundamentals | None, day: date, p: Parameters
) -> Fundamentals | None:
    """Return the ratios for an earlier choice. A single or a named year serves every choice."""
    if not fundamentals or p.fundamentals_year or len(fundamentals.by_year) < 2:
        return fundamentals
    return ratios_before(fundamentals, day)


def load_fundamentals(
    tickers: Sequence[str], p: Parameters, snapshots: Snapshots, day: date
) -> Fundamentals:
    """Read the `fundamentals` file for a choice on `day`, or take today's ratios from Yahoo."""
    if isinstance(p.fundamentals, Path):
        return _from_file(p.fundamentals, p, day)

    from semifolio.market.yahoo import fetch_ratios

    symbols = [yahoo_symbol(ticker, p.currency) for ticker in tickers]
    found = fetch_ratios(
        symbols, snapshots.folder, refresh=snapshots.refresh, offline=snapshots.offline
    )
    return Fundamentals(_features(found.table, p), found.files, found.retrieved)


def _from_file(path: Path, p: Parameters, day: date) -> Fundamentals:
    options, year = p.read_options, p.fundamentals_year
    if p.rules < 2:
        return Fundamentals(_features(read_fundamentals(path, options), p), (path,), None)
    tables = read_ratios(path, options, in_headers=year is not None)
    if (
        None in tables
        and p.features
        and not {*map(key, p.features)} & {*map(key, tables[None].columns)}
    ):
        tables = read_ratios(path, options, in_headers=True)  # `ROA` for `ROA 2021`, `ROA 2022`
    years = {each: _features(table, p) for each, table in tables.items() if each}
    if year and year not in years:
        raise ParameterError(
            f"{path.name} has no ratios for {year}.",
            f"Set `fundamentals_year` to one of {', '.join(map(str, years))}."
            if years
            else "Give it a column `Year`, or leave `fundamentals_year` out.",
        )
    if not years:
        return Fundamentals(_features(tables[None], p), (path,), None)
    if not any(len(table.columns) for table in years.values()):
        return Fundamentals(pd.DataFrame(), (path,), None)
    found = Fundamentals(pd.DataFrame(), (path,), None, None, years)
    if year or len(years) == 1:
        return _of_year(found, year or min(years))
    return ratios_before(found, day)


def _of_year(fundamentals: Fundamentals, year: int) -> Fundamentals:
    return replace(fundamentals, table=fundamentals.by_year[year], year=year)


def _features(table: pd.DataFrame, p: Parameters) -> pd.DataFrame:
    """A feature that the table lacks is left to the screen, if that can compute it."""
    if p.features is None:
        return table.dropna(axis=1, how="all")
    headers = {key(name): name for name in table.columns} | {name: name for name in table.columns}
    chosen, computed = [], [name for each in p.screens for name in each.computes]
    for feature in p.features:
        header = headers.get(feature) or headers.get(key(feature))
        if header is None and feature.lower() in computed:
            continue
        if header is None:
            raise ParameterError(
                f"The fundamentals have no numeric column '{feature}'."
                + did_you_mean(feature, [*table.columns, *computed]),
                f"Set `features` to some of: {', '.join([*table.columns, *computed])}.",
            )
        chosen.append(header)
    return table[list(dict.fromkeys(chosen))]
