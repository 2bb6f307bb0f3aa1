"""Read a yearly interest rate by date."""

import re
from datetime import date
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

import pandas as pd

from semifolio.errors import DataError
from semifolio.reading.layouts import headers
from semifolio.reading.layouts.dated import DatedTable, dated_rows, find_dated
from semifolio.reading.options import DEFAULTS, ReadOptions
from semifolio.reading.tables.files import read_one
from semifolio.reading.tables.grid import NoTableError, Sheet, check_size, cut_short, listed, quoted
from semifolio.reading.values.dates import as_days, read_dates
from semifolio.reading.values.numbers import read_numbers
from semifolio.reading.values.numerals import numeral

_RATE = re.compile(r"\b(?:rates?|bunga|yield|rf|risk free|bi|bi7drr|birate|sbi)\b")
_INDONESIAN = re.compile(r"\b(?:bi|bi7drr|birate|sbi)\b")
_PERCENT = re.compile(r"%|pct|per ?cent|persen", re.I)
_FRACTION = re.compile(r"fraction|decimal|desimal|pecahan", re.I)
_NOT_YEARLY = re.compile(
    r"\b(?:daily|harian|weekly|mingguan|monthly|bulanan|per (?:day|hari|month|bulan))\b"
)
_OTHER_FIGURE = re.compile(r"\b(?:inflasi|inflation|kurs|exchange rate|bps|basis points?)\b")
_SAY_THE_UNIT = (
    "Write each rate with a percent sign, as in 5.75%, or end the header with (%) or (fraction)."
)


def read_rates(path: Path, options: ReadOptions = DEFAULTS) -> pd.Series[float]:
    """Return the yearly rate as a fraction (0.0575), by ascending date. Blank rates are dropped."""
    return read_one(path, options, lambda sheet: _read(sheet, options))


def _read(sheet: Sheet, options: ReadOptions) -> pd.Series[float]:
    table = find_dated(sheet)
    column = _rate_column(table, options.price_column)
    body, _ = dated_rows(table, [column])
    days = read_dates(
        body.column(table.date_column),
        body.place,
        options.date_order,
        periods="first",
        stored=body.name is not None,
    )
    check_size(body.label, 1, len(set(days.days)))
    # No rate runs to thousands, so the one mark in 5.750 or 5,750 is a decimal mark.
    cells = body.column(column)
    alone = Sheet(body.path, [[cell] for cell in cells], body.lines, body.form, body.name)
    mark = "," if any("," in cell for cell in cells) else "."
    values = read_numbers(alone, [0], mark).values[:, 0].tolist()
    rows = sorted(
        (row for row, v in enumerate(values) if not pd.isna(v)), key=days.days.__getitem__
    )
    if not rows:
        raise NoTableError(f"{body.label} has dates but no rates.", "Fill in the rates.")
    if body.ends_open and len(cells) > 1 and "%" in cells[-2] and "%" not in cells[-1]:
        raise cut_short(body.place(-1))
    percent = _is_percent(alone, table.header[column], {row: values[row] for row in rows})

    first: dict[date, int] = {}
    for row in rows:
        earlier = first.setdefault(days.days[row], row)
        if values[earlier] != values[row]:
            raise DataError(
                f"{body.place(row)} gives {quoted(cells[row])} for {days.days[row]}, but line "
                f"{body.lines[earlier]} gives {quoted(cells[earlier])}.",
                "Keep one rate for each date.",
            )
    # Through Decimal, 5.85% is the float nearest to 0.0585, which 5.85 / 100 is not always.
    rates = [float(Decimal(repr(values[row])).scaleb(-2 * percent)) for row in first.values()]
    index = pd.DatetimeIndex(as_days(list(first)).astype("datetime64[ns]"), name="date")
    return pd.Series(rates, index, name="rate")


def _rate_column(table: DatedTable, asked: str | None) -> int:
    header = table.header
    numeric = [
        index
        for index in range(len(header))
        if index != table.date_column
        and any(map(numeral, cells := table.body.column(index)))
        and not (headers.is_counter(header[index], cells) and (header[index] or index == 0))
        and headers.field_of(header[index]) != "calendar"
        and not _OTHER_FIGURE.search(headers.key(header[index]))
    ]
    if not numeric:
        raise NoTableError(
            f"{table.body.label} has dates but no interest rates.",
            "Add a column `Rate`, in percent.",
        )
    named = [i for i in numeric if _RATE.search(headers.key(header[i]))]
    for likely in (
        numeric,
        [i for i in numeric if asked and header[i].lower() == asked.lower()],
        named,
        [i for i in named if not _NOT_YEARLY.search(headers.key(header[i]))],
        [i for i in numeric if headers.field_of(header[i]) in (headers.CLOSE, headers.PRICE)],
    ):
        if len(likely) == 1:
            return likely[0]
    raise DataError(
        f"{table.body.label} has several columns that may be the rate: "
        f"{listed([header[i] for i in numeric])}.",
        "Keep one, and call it `Rate`.",
    )


def _is_percent(column: Sheet, header: str, rates: dict[int, float]) -> bool:
    """Decide the unit. `rates` maps the rows of `column` to their numbers, in order of date."""

    def refuse(row: int, why: str, remedy: str = _SAY_THE_UNIT) -> DataError:
        return DataError(f"{column.place(row)}: {quoted(column.rows[row][0])} {why}.", remedy)

    top = max(rates, key=lambda row: abs(rates[row]))
    largest, words = abs(rates[top]), headers.key(header)
    bare = [row for row in rates if not column.rows[row][0].rstrip(" )").endswith("%")]
    fraction = bool(_FRACTION.search(header)) and len(bare) == len(rates)
    if largest > (1 if fraction else 100) or (_NOT_YEARLY.search(words) and largest < 1):
        raise refuse(top, "does not look like a yearly rate", "Give percent a year, as in 5.75%.")
    if (
        not fraction
        and 0 < largest < 1
        and _INDONESIAN.search(words)
        and (not bare or _PERCENT.search(header))
    ):
        raise refuse(top, "is under 1% a year, too low for this rate", "Write 5.75%, not 0.0575%.")
    if fraction or not bare or _PERCENT.search(header):
        return not fraction
    if len(bare) < len(rates) or largest >= 1:
        for pair in pairwise(rates):
            low, high = sorted(pair, key=lambda row: abs(rates[row]))
            if low in bare and 0 < 30 * abs(rates[low]) < abs(rates[high]):
                raise refuse(low, "looks like a fraction among percentages")
        return True
    # Rates near zero are quoted as 0.25 or 0.08 percent; a fraction needs more places, as 0.0575.
    usual = all(0.01 <= rate < 0.2 for rate in rates.values()) and not headers.field_of(header)
    places = any(round(rate, 2) != rate for rate in rates.values())
    if not largest or (usual and (places or _INDONESIAN.search(words))):
        return False
    raise refuse(top, f"could be {rates[top]:g}% or {100 * rates[top]:g}% a year")
