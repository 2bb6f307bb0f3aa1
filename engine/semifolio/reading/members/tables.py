"""Members in a plain table: a row a list, a row a stock, or bare tickers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from itertools import pairwise

from semifolio.errors import DataError
from semifolio.reading.layouts import headers
from semifolio.reading.layouts.naming import is_code, ticker_of
from semifolio.reading.options import ReadOptions
from semifolio.reading.tables.grid import (
    HEAD_ROWS,
    NoTableError,
    Sheet,
    cell_at,
    check_widths,
    quoted,
)
from semifolio.reading.values.dates import read_dates
from semifolio.reading.values.numerals import is_missing
from semifolio.reading.values.stamps import is_date

_INDEX = ("index", "indeks", "index name", "nama indeks", "index code", "kode indeks")
_FIRST = (
    *("first seen", "start", "start date", "from", "valid from", "effective from", "since"),
    *("mulai", "tanggal mulai", "dari", "awal", "tanggal awal", "masuk", "tanggal masuk", "added"),
    *("date added", "date", "tanggal", "effective date", "tanggal efektif", "tanggal berlaku"),
    *("as of", "period", "periode"),
)
_LAST = (
    *("last seen", "end", "end date", "to", "valid to", "effective to", "until", "removed"),
    *("date removed", "sampai", "hingga", "akhir", "tanggal akhir", "selesai", "tanggal selesai"),
    *("keluar", "tanggal keluar"),
)
_LISTING = ("tanggal pencatatan", "listing date", "listed", "tanggal ipo", "ipo date")
_BASIS = ("basis", "source", "sumber", "dasar")
_BETWEEN = re.compile(r"[\s,;]+")
_NUMBERING = re.compile(r"\d{1,3}[.)]?|[-*•]")
_LEFT = ("keluar", "dikeluarkan", "removed", "deleted", "excluded", "dropped")
_YEAR = re.compile(r"\b(?:19|20)\d\d\b")
_TITLE = re.compile(r"\b(?:daftar|saham|indeks|index|LQ-?45|IDX-?\d\d|IDXSHAGROW|JII)\b", re.I)
_OPEN_END = ("now", "present", "current", "sekarang")


@dataclass(frozen=True)
class MemberRow:
    """The canonical tickers of one list. What the file does not say is None, or an empty basis."""

    index: str | None
    first_seen: date | None
    last_seen: date | None
    basis: str
    tickers: tuple[str, ...]
    mentioned: str | None = None  # an index that a title mentions in passing


def read_table(sheet: Sheet, options: ReadOptions) -> list[MemberRow]:
    """Return the sheet's lists, in its own order."""
    head = sheet.rows[:HEAD_ROWS]
    tops = [r for r, cells in enumerate(head) if headers.find(cells, headers.TICKER) is not None]
    # In a file of one column, a title such as `Daftar Saham LQ45` is split like a header.
    below = sheet.rows[tops[0] + 1 :] if tops else ()
    if below and all(len(cells) == 1 for cells in below):
        tops = [
            row
            for row in tops
            if len(head[row]) == 1 or headers.find(head[row], headers.TICKER) == 0
        ]
    lists = _table(sheet, tops[0], options) if tops else [_bare_list(sheet)]
    lists = [each for each in lists if each.tickers]
    if not lists:
        raise NoTableError(f"{sheet.label} names no stock.", "List the tickers, one on a line.")
    return lists


def tells_lists_apart(header: Sequence[str]) -> bool:
    """Tell whether a header has a column of dates, years or indices."""
    return headers.find(header, (*_FIRST, *_LAST, *_INDEX, "year", "tahun")) is not None


def has_a_column_a_year(header: Sequence[str]) -> bool:
    """Tell whether several cells of a header name a year."""
    return sum(bool(_YEAR.search(cell)) for cell in header) > 1


def _table(sheet: Sheet, top: int, options: ReadOptions) -> list[MemberRow]:
    header = sheet.rows[top]
    stock = headers.find(header, headers.TICKER) or 0
    below = sheet.take(range(top + 1, len(sheet.rows)))
    rows = [r for r, cells in enumerate(below.rows) if _is_entry(cells, header, stock)]
    body = below.take(rows)
    check_widths(body, len(header))
    index, first, last, basis = (headers.find(header, w) for w in (_INDEX, _FIRST, _LAST, _BASIS))
    for column, name in enumerate(header):
        listing = headers.key(name) in _LISTING
        if (
            first is None
            and column != last
            and not listing
            and any(map(is_date, body.column(column)))
        ):
            raise DataError(
                f"{sheet.label} has dates under {quoted(name)}, which could mean several things.",
                "Call that column `first_seen` or `last_seen`, or delete it.",
            )

    _check_one_list_a_date(below, body, header, dated=first is not None)

    def cells(column: int | None) -> list[str]:
        found = [""] * len(rows) if column is None else body.column(column)
        return ["" if is_missing(cell) or cell.lower() in _OPEN_END else cell for cell in found]

    if index is not None and all(cell.isdecimal() for cell in cells(index)):
        index = None
    # Both columns are read as one, so that either can show the order of day and month.
    written = [(r, c) for column in (first, last) for r, c in enumerate(cells(column)) if c]
    texts = [cell for _, cell in written]
    found = read_dates(texts, lambda i: body.place(written[i][0]), options.date_order)
    days = dict(zip(texts, found.days, strict=True))

    lists: dict[tuple[str | None, date | None, date | None, str], list[str]] = {}
    for row, each in enumerate(zip(*map(cells, (index, first, last, basis)), strict=True)):
        start, end = days.get(each[1]), days.get(each[2])
        if start and end and end < start:
            raise DataError(f"{body.place(row)} ends before it starts.", "Correct its dates.")
        if first is not None and not start and any(cells(first)[:1]) and not end:
            raise DataError(f"{body.place(row)} has no date.", "Fill in the date on every row.")
        names = _names(body, row, stock)
        lists.setdefault((each[0] or None, start, end, each[3]), []).extend(names)
    return [MemberRow(*about, _tickers(names)) for about, names in lists.items()]


def _check_one_list_a_date(below: Sheet, body: Sheet, header: Sequence[str], dated: bool) -> None:
    """Refuse layouts whose stocks, taken together, were never the index."""
    for row, cells in enumerate(body.rows):
        for cell in (cell for cell in cells if cell.lower() in _LEFT):
            raise DataError(
                f"{body.place(row)} marks a stock as {quoted(cell)}.",
                "List only the members: delete the stocks that left.",
            )
    year = headers.find(header, ("year", "tahun"))
    by_row = year is not None and len(set(body.column(year))) > 1
    by_column = has_a_column_a_year(header)
    titled = any(b == header and a not in body.rows for a, b in pairwise(below.rows))
    if titled or (not dated and (by_row or by_column)):
        raise _several_lists(body)


def _several_lists(sheet: Sheet) -> DataError:
    return DataError(
        f"{sheet.label} seems to hold several lists, without the day on which each began.",
        "Keep one list, or give one table with the columns `first_seen` and `ticker`.",
    )


def _names(body: Sheet, row: int, stock: int) -> list[str]:
    cell = body.rows[row][stock]
    if " " not in ticker_of(cell) and not set(cell) & set(",;"):
        return [cell]
    if _is_prose(cell):
        raise DataError(
            f"{body.place(row)}: {quoted(cell)} is not a ticker.",
            "Give each stock's code, such as BBCA, in a column `ticker`.",
        )
    return _BETWEEN.split(cell)


def _is_entry(cells: Sequence[str], header: Sequence[str], stock: int) -> bool:
    name = cell_at(cells, stock)
    if cells == header or is_missing(name) or headers.is_summary(name):
        return False
    return sum(map(bool, cells)) > 1 or is_code(ticker_of(name)) or not _is_prose(name)


def _is_prose(text: str) -> bool:
    """Tell a title or a footnote from tickers, which are in one case throughout."""
    words = _BETWEEN.split(text.strip())
    mixed = (text != text.upper() and text != text.lower()) or "TBK" in words
    return text.startswith("# ") or (len(words) > 1 and (mixed or words[0].endswith(":")))


def _bare_list(sheet: Sheet) -> MemberRow:
    names: list[str] = []
    for row, cells in enumerate(sheet.rows):
        words = [word for word in _BETWEEN.split(" ".join(cells)) if word]
        words = words[1:] if words and _NUMBERING.fullmatch(words[0]) else words
        if any(is_date(word) or re.fullmatch(r"-?\d+\.\d+", word) for word in words):
            raise _not_bare(sheet, row)
        if sum(bool(re.fullmatch(r"20[0-4]\d", word)) for word in words) > 1 and not names:
            raise _several_lists(sheet)
        if not names and _TITLE.search(" ".join(words)):
            if any(map(is_code, words)):
                raise _not_bare(sheet, row)
            continue
        # Beside a ticker, a cell of several words is the company's name.
        if len(words) > sum(map(bool, cells)) - bool(_NUMBERING.fullmatch(cells[0])) > 1:
            raise _not_bare(sheet, row)
        if not _is_prose(" ".join(words)):
            names += words
        elif (names and row < len(sheet.rows) - 1) or (words[0].isupper() and len(words[0]) == 4):
            raise _not_bare(sheet, row)
    if len(sheet.rows) > 1 and len(sheet.rows[-1]) > 1 and len(set(names)) < len(names):
        raise _several_lists(sheet)
    return MemberRow(None, None, None, "", _tickers(names))


def _not_bare(sheet: Sheet, row: int) -> NoTableError:
    return NoTableError(
        f"{sheet.place(row)} holds more than tickers, and no header says which column has them.",
        "Add a header row, with `ticker` over the tickers and `first_seen` over any dates.",
    )


def _tickers(names: Sequence[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, map(ticker_of, names))))
