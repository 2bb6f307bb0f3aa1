"""Fit a table to the page once, so that every format splits it at the same columns.

Lengths are in points. A table first wraps its text, then takes smaller type, then spans both
columns of a two-column page, and only then is split into pieces that repeat its key columns.
"""

import math
from dataclasses import dataclass

from semifolio.document.cells import Cell, decimal_pads, read_cell
from semifolio.document.layouts import Layout
from semifolio.document.model import Table

PADDING = 3.5
"""On each side of a cell."""
MOST_ROWS_AMONG_COLUMNS = 24

_INDENT = 6.0  # Keeps text clear of the right-aligned numbers before it.
_MOST_AIR = 22.0  # A column is stretched no further, or the eye loses its row.
_LONGEST_WORD = 13.0  # Ems. Anything longer, such as a checksum, may be broken anywhere.
_MOST_LINES = 3  # Text is squeezed into more lines than this only when the page is full.
_NARROWEST_TEXT = 9.0  # Ems.
_ROW_AIR = 5.6
_FILLED = 0.85  # How much of a line wrapped text fills.


@dataclass(frozen=True)
class Piece:
    """The columns set side by side, by position in the table, with their widths and indents.

    `height` is an estimate of all its rows, on the high side.
    """

    columns: tuple[int, ...]
    widths: tuple[float, ...]
    indents: tuple[float, ...]
    height: float


@dataclass(frozen=True)
class Fit:
    """`wide` pieces span both columns of a two-column page."""

    size: float
    wide: bool
    pieces: tuple[Piece, ...]


@dataclass(frozen=True)
class _Need:
    """A column's content in ems: wrapped as far as it reads well, and unwrapped."""

    index: int
    least: float
    most: float
    indent: float
    wordy: bool
    """Whether it holds sentences, which read badly in half a column of the page."""
    rows: tuple[float, ...]
    """The unwrapped width of each cell, the header's first."""

    def points(self, content: float, size: float) -> float:
        return content * size + 2 * PADDING + self.indent + 1


def fit(table: Table, layout: Layout, mark: str) -> Fit:
    """Choose the type size, the pieces and their column widths. `mark` is the decimal mark."""
    needs = [_need(table, index, mark) for index in range(len(table.columns))]
    column, page = 72 * layout.column_width, 72 * layout.text_width
    wordy = any(need.wordy for need in needs)
    for room in (page,) if wordy or len(table.rows) > MOST_ROWS_AMONG_COLUMNS else (column, page):
        for size in layout.table_sizes:
            if _least(needs, size) <= room:
                return Fit(size, room > column, (_piece(needs, size, room),))
    size = layout.table_sizes[-1]
    keys, others = needs[: table.key_columns], needs[table.key_columns :]
    groups = _split(others, size, page - _least(keys, size))
    return Fit(size, page > column, tuple(_piece(keys + group, size, page) for group in groups))


def _need(table: Table, index: int, mark: str) -> _Need:
    column = table.columns[index]
    header = read_cell(column.header, header=True)
    cells = [read_cell(row[index]) for row in table.rows]
    widest = max((cell.width for cell in cells), default=0.0)
    if column.kind == "number":
        padded = zip(cells, decimal_pads(cells, mark), strict=True)
        least = widest = max((cell.width + pad for cell, pad in padded), default=0.0)
        indent = 0.0
    else:
        wrapped = min(widest, max(_NARROWEST_TEXT, min(widest / _MOST_LINES, 2 * _NARROWEST_TEXT)))
        least = max([wrapped, *map(_longest_word, cells)])
        indent = _INDENT if index and table.columns[index - 1].kind == "number" else 0.0
    least = max(least, _longest_word(header), header.width / _MOST_LINES)
    rows = (header.width, *(cell.width for cell in cells))
    return _Need(index, least, max(rows), indent, widest > 2 * least, rows)


def _longest_word(cell: Cell) -> float:
    longest = max(cell.words, default=0.0)
    return longest if cell.markdown else min(longest, _LONGEST_WORD)


def _least(needs: list[_Need], size: float) -> float:
    return sum(need.points(need.least, size) for need in needs)


def _split(needs: list[_Need], size: float, room: float) -> list[list[_Need]]:
    """Return the fewest groups that fit, as even as they can be, so no column is left alone."""
    fewest = _fill(needs, size, room, len(needs))
    even = _fill(needs, size, room, math.ceil(len(needs) / len(fewest)))
    return even if len(even) == len(fewest) else fewest


def _fill(needs: list[_Need], size: float, room: float, most: int) -> list[list[_Need]]:
    groups: list[list[_Need]] = [[]]
    for need in needs:
        last = groups[-1]
        if last and (len(last) == most or _least([*last, need], size) > room):
            groups.append([])
        groups[-1].append(need)
    return groups


def _piece(needs: list[_Need], size: float, room: float) -> Piece:
    least = [need.points(need.least, size) for need in needs]
    wanted = [(need.most - need.least) * size for need in needs]
    spare = room - sum(least)
    if spare < 0:
        widths = [width * room / sum(least) for width in least]
    elif spare < sum(wanted):
        widths = [low + more * spare / sum(wanted) for low, more in zip(least, wanted, strict=True)]
    else:
        air = min((spare - sum(wanted)) / len(needs), _MOST_AIR)
        widths = [low + more + air for low, more in zip(least, wanted, strict=True)]
    return Piece(
        tuple(need.index for need in needs),
        tuple(math.floor(10 * width) / 10 for width in widths),
        tuple(need.indent for need in needs),
        _height(needs, widths, size),
    )


def _height(needs: list[_Need], widths: list[float], size: float) -> int:
    def lines(need: _Need, width: float) -> list[int]:
        room = max(width - 2 * PADDING - need.indent, size) / size
        return [1 if cell <= room else math.ceil(cell / room / _FILLED) for cell in need.rows]

    rows = zip(*map(lines, needs, widths, strict=True), strict=True)
    return math.ceil(sum(_ROW_AIR + size * (1.1 * max(row) - 0.45) for row in rows))
