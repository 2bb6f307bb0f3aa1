"""The parameters that settle what a file leaves open."""

from dataclasses import dataclass
from typing import Literal

from semifolio.errors import ParameterError


@dataclass(frozen=True)
class ReadOptions:
    """Each option yields to what a file shows of itself, so a study can mix files of any form.

    date_order: how to read 01/02/2024 where no date in the column tells.
    decimal: the decimal mark where no number in the file tells, as with 4.790.
    encoding: for text that is not Unicode; Windows-1252 if unset.
    sheet: the sheet to read in a workbook that has it.
    price_column: the header to take in place of the closing price, in a file that has it.
    dividends: take Adj Close instead of Close.
    """

    date_order: Literal["day-first", "month-first"] | None = None
    decimal: Literal[".", ","] | None = None
    encoding: str | None = None
    sheet: str | None = None
    price_column: str | None = None
    dividends: bool = False

    def __post_init__(self) -> None:
        if self.date_order not in (None, "day-first", "month-first"):
            raise ParameterError(
                f"`date_order` cannot be {self.date_order!r}.", "Use day-first or month-first."
            )
        if self.decimal not in (None, ".", ","):
            raise ParameterError(f"`decimal` cannot be {self.decimal!r}.", 'Use "." or ",".')
        try:
            "a".encode(self.encoding or "utf-8")
        except LookupError, ValueError:
            raise ParameterError(
                f"`encoding` {self.encoding!r} is not a known text encoding.",
                "Use a name such as cp1252, cp1251 or shift_jis.",
            ) from None


DEFAULTS = ReadOptions()
