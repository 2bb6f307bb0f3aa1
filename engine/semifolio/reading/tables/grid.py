"""Cells as text, with the place that each came from."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from semifolio import limits
from semifolio.errors import DataError

# A header and its first rows are looked for this far down.
HEAD_ROWS = 100


class NoTableError(DataError):
    """A sheet holds no table of the kind wanted. Another sheet of its workbook may."""


class Stored(str):
    """A number that a workbook stores as a number. It says nothing of how text is written."""

    __slots__ = ()


@dataclass(frozen=True)
class Sheet:
    """The non-blank rows of a text file or of one worksheet, every cell stripped.

    lines: each row's number in the file, from 1.
    name: the worksheet's name; None for text.
    form: how the file was opened, for the notes.
    ends_open: the text stops without a line end, so it may have been cut short.
    """

    path: Path
    rows: Sequence[Sequence[str]]
    lines: Sequence[int]
    form: str
    name: str | None = None
    ends_open: bool = False

    @property
    def label(self) -> str:
        return self.path.name if self.name is None else f"{self.path.name} (sheet '{self.name}')"

    def place(self, row: int) -> str:
        return place(self.label, self.lines[row])

    def take(self, rows: Sequence[int]) -> Sheet:
        """Return the sheet with only these rows, given in ascending order."""
        return replace(
            self,
            rows=[self.rows[row] for row in rows],
            lines=[self.lines[row] for row in rows],
            ends_open=self.ends_open and len(self.rows) - 1 in rows[-1:],
        )

    def column(self, index: int) -> list[str]:
        return [row[index] if index < len(row) else "" for row in self.rows]


def cell_at(row: Sequence[str], index: int) -> str:
    return row[index] if index < len(row) else ""


def filled_down(sheet: Sheet, column: int, beside: int) -> Sheet:
    """Repeat a merged cell, whose text is in its first row only, wherever `beside` is filled."""
    rows, last = [], ""
    for row in sheet.rows:
        last = cell_at(row, column) or last
        merged = column < len(row) and not row[column] and cell_at(row, beside)
        rows.append([*row[:column], last, *row[column + 1 :]] if merged else row)
    return replace(sheet, rows=rows)


def place(label: str, line: int) -> str:
    return f"{label}, line {line}"


def quoted(text: str) -> str:
    """Return a cell as a message shows it: in quotes, on one line and short."""
    text = "".join(each if each.isprintable() else " " for each in text[:61])
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


def listed(texts: Sequence[str], most: int = 8) -> str:
    more = f" and {len(texts) - most} more" if len(texts) > most else ""
    return ", ".join(map(quoted, texts[:most])) + more


def check_widths(body: Sheet, width: int) -> None:
    """Refuse rows that do not fit a header of `width` cells: their values would shift."""
    for number, row in enumerate(body.rows):
        if len(row) > width and any(row[width:]):
            raise DataError(
                f"{body.place(number)} has {len(row)} cells, but the header has {width}.",
                "Name every column, and put quotes around any value that contains the separator.",
            )
    if body.ends_open and len(body.rows[-1]) < width:
        raise cut_short(body.place(-1))


def cut_short(where: str) -> DataError:
    return DataError(
        f"{where} stops partway: the file looks cut short.",
        "Download or save it again. If the line is whole, add a line end after it.",
    )


def check_size(label: str, stocks: int, days: int) -> None:
    for count, limit, things in ((stocks, limits.STOCKS, "stocks"), (days, limits.DAYS, "days")):
        if count > limit:
            raise DataError(
                f"There are {count:,} {things} in {label}, and the limit is {limit:,}.",
                f"Keep only the {things} that the study needs.",
            )
