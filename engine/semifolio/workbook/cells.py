"""What a cell can hold, and how a formula points at cells."""

from dataclasses import dataclass, replace
from datetime import date

from xlsxwriter.utility import xl_rowcol_to_cell

from semifolio.language.formats import UNDEFINED

_LONGEST_LITERAL = 120  # Excel allows 255 characters, and a quotation mark counts twice.


@dataclass(frozen=True)
class Formula:
    """`text` has no leading `=`. `value` is cached for viewers; None is shown as a dash."""

    text: str
    value: float | str | None


Content = Formula | str | float | date | None


@dataclass(frozen=True)
class Area:
    """A rectangle of cells. In an f-string it is an absolute reference."""

    prefix: str
    top: int
    left: int
    height: int = 1
    width: int = 1

    def __str__(self) -> str:
        first = xl_rowcol_to_cell(self.top, self.left, True, True)
        if self.height == self.width == 1:
            return f"{self.prefix}{first}"
        last = xl_rowcol_to_cell(self.top + self.height - 1, self.left + self.width - 1, True, True)
        return f"{self.prefix}{first}:{last}"

    def at(self, row: int, column: int = 0) -> str:
        """Return a relative reference to one of its cells, as filling down would make."""
        return f"{self.prefix}{xl_rowcol_to_cell(self.top + row, self.left + column)}"

    def rows(self, first: int, count: int = 1) -> Area:
        """Return some of its rows."""
        return replace(self, top=self.top + first, height=count)

    def columns(self, first: int, count: int = 1) -> Area:
        """Return some of its columns."""
        return replace(self, left=self.left + first, width=count)


def literal(text: str) -> str:
    """Quote a label for use inside a formula."""
    starts = range(0, len(text) or 1, _LONGEST_LITERAL)
    pieces = (text[start : start + _LONGEST_LITERAL].replace('"', '""') for start in starts)
    return "&".join(f'"{piece}"' for piece in pieces)


def only_if(condition: str, formula: str) -> str:
    """Return a formula that shows a dash where the measure is undefined."""
    return f"IF({condition},{formula},{literal(UNDEFINED)})"


def varies(series: Area) -> str:
    """Return the test that a series differs by more than rounding."""
    return f"MAX({series})-MIN({series})>1E-12*MAX(MAX({series}),-MIN({series}))"
