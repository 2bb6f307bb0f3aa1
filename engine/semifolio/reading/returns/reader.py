"""Read a table of returns."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from semifolio.errors import DataError
from semifolio.reading.layouts.blocks import side_by_side
from semifolio.reading.layouts.dated import DatedTable, dated_rows, find_dated
from semifolio.reading.layouts.long import row_stocks, stock_column_of
from semifolio.reading.layouts.naming import check_legible
from semifolio.reading.layouts.stocks import Among, column_tickers
from semifolio.reading.options import DEFAULTS, ReadOptions
from semifolio.reading.returns.columns import return_columns, say_logs
from semifolio.reading.returns.undated import numbered
from semifolio.reading.returns.units import ReturnUnit, as_fractions
from semifolio.reading.tables.decoding import Text
from semifolio.reading.tables.files import open_file, read_sheets, which_sheet
from semifolio.reading.tables.grid import NoTableError, Sheet, check_size
from semifolio.reading.values.dates import as_days, read_dates
from semifolio.reading.values.numbers import read_numbers
from semifolio.reading.values.stamps import Unit


@dataclass(frozen=True)
class ReturnTable:
    """returns: fractions, NaN for missing; oldest first x canonical tickers.

    unit: the span by which the rows are named; None if they have no dates, and count from 1.
    logs: the headers call them log returns. notes: how they were read, in English.
    """

    returns: pd.DataFrame
    unit: Unit | None
    logs: bool
    notes: tuple[str, ...]


def read_returns(
    path: Path, options: ReadOptions = DEFAULTS, unit: ReturnUnit | None = None
) -> ReturnTable:
    """Read returns in any layout that prices may have, or without dates.

    unit: what numbers without a percent sign are. If None, their size must tell.
    """
    opened = open_file(path, options)
    several = not isinstance(opened, Text) and len(opened) > 1
    found = read_sheets(opened, lambda sheet: _read_sheet(sheet, options, unit, several))
    tables = [table for _, each in found for table in each]
    names = [name for table in tables for name in table.returns]
    alike = len({table.unit for table in tables}) == 1 and len(names) == len(set(names))
    if len(found) > 1 and not (alike and len(found) == len(names)):
        raise which_sheet([sheet for sheet, _ in found], options)
    if not alike:
        raise DataError(
            f"{path.name} has tables side by side that repeat a stock or are dated differently.",
            "Keep one table, with a column for each stock.",
        )
    returns = pd.concat([table.returns for table in tables], axis=1, sort=True)
    if returns.isna().to_numpy().all():
        raise DataError(
            f"Every return in {path.name} is missing.",
            "In a workbook, save the values that formulas give.",
        )
    notes = tuple(note for table in tables for note in table.notes)
    return ReturnTable(returns, tables[0].unit, all(table.logs for table in tables), notes)


def _read_sheet(
    sheet: Sheet, options: ReadOptions, unit: ReturnUnit | None, several: bool
) -> list[ReturnTable]:
    try:
        table, dated = find_dated(sheet), True
    except NoTableError:
        table, dated = numbered(sheet), False
    blocks = side_by_side(table) if dated and stock_column_of(table) is None else [table]
    among: Among = "blocks" if len(blocks) > 1 else "sheets" if several else None
    return [_read(block, dated, among, options, unit) for block in blocks]


def _read(
    table: DatedTable, dated: bool, among: Among, options: ReadOptions, unit: ReturnUnit | None
) -> ReturnTable:
    stock_column = stock_column_of(table)
    stocks = return_columns(table, stock_column)
    columns = list(stocks)
    body, _ = dated_rows(table, columns)
    cells, stored = body.column(table.date_column), body.name is not None
    dates = read_dates(
        cells, body.place, options.date_order, periods="last", stored=stored and dated
    )
    numbers = read_numbers(body, columns, options.decimal)
    titles = {column: table.header[column] for column in columns}
    values, scale = as_fractions(body, titles, numbers.values, unit, dates.unit == "year")

    if stock_column is None:
        names = np.array(column_tickers(table, stocks, among)[0], dtype=object)[None, :]
    else:
        names = np.array(row_stocks(body, stock_column), dtype=object)[:, None]
    tickers = list(dict.fromkeys(names.ravel().tolist()))
    check_size(body.label, len(tickers), len(set(dates.days)))
    if not options.encoding:
        check_legible(body.form, body.label, tickers)
    rows = np.arange(len(values))[:, None]
    flat = [each.ravel() for each in np.broadcast_arrays(rows, names, values)]
    entries = pd.DataFrame(dict(zip(("row", "stock", "value"), flat, strict=True)))
    entries["day"] = as_days(dates.days).astype("datetime64[ns]")[flat[0].astype(int)]
    returns = _one_a_period(entries, body).reindex(columns=tickers)
    if not dated:
        returns.index = pd.RangeIndex(1, len(returns) + 1, name="period")
    notes = [body.form, f"returns {scale}", *(dates.notes if dated else ["no dates"])]
    note = f"{body.label}: {'; '.join([*notes, *numbers.notes])}."
    return ReturnTable(returns, dates.unit if dated else None, say_logs(table, columns), (note,))


def _one_a_period(entries: pd.DataFrame, body: Sheet) -> pd.DataFrame:
    given = entries.dropna().drop_duplicates(["day", "stock", "value"])
    clashes = given[given.duplicated(["day", "stock"])]
    if len(clashes):
        raise DataError(
            f"{body.place(clashes['row'].iloc[0])} gives {clashes['stock'].iloc[0]} a second "
            "return for the same period.",
            "Keep one return for each stock and period.",
        )
    days = pd.DatetimeIndex(entries["day"].unique(), name="date").sort_values()
    table = given.pivot(index="day", columns="stock", values="value")
    return table.reindex(days).rename_axis(columns=None)
