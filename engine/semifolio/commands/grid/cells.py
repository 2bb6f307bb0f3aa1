"""The studies of a grid, and what became of each."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from itertools import product
from typing import Any

from semifolio.commands.console import listed
from semifolio.errors import ParameterError
from semifolio.parameters import values


@dataclass(frozen=True)
class Cell:
    """One study. Without an index or a period, it has the report's own."""

    index: str | None
    period: tuple[date, date] | None

    @property
    def name(self) -> str:
        """Its folder, such as `IDX30-2022`."""
        parts = [re.sub(r"\W", "_", self.index)] if self.index else []
        if self.period:
            start, end = self.period
            is_year = self.period == _year(start.year)
            parts.append(str(start.year) if is_year else f"{start}_{end}")
        return "-".join(parts)

    @property
    def overrides(self) -> dict[str, object]:
        """The parameters that it sets."""
        days = dict(zip(("start", "end"), map(str, self.period or ()), strict=True))
        return {**({"index": self.index} if self.index else {}), **days}


@dataclass(frozen=True)
class Outcome:
    """The files and recorded results of a study, or why there are none."""

    files: list[str] = field(default_factory=list)
    results: dict[str, Any] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    failure: str = ""


def cells_of(indices: Iterable[str], periods: Iterable[str]) -> list[Cell]:
    """Return each index with each period, in the order typed."""
    names, spans = listed(each.upper() for each in indices), list(map(_period, listed(periods)))
    if not names and not spans:
        raise ParameterError(
            "The grid has no indices and no periods.",
            "Give either or both, such as --index IDX30,JII --period 2021,2022.",
        )
    cells = (Cell(*pair) for pair in product(names or (None,), spans or (None,)))
    return list({cell.name: cell for cell in cells}.values())


def _period(text: str) -> tuple[date, date]:
    try:
        if re.fullmatch(r"\d{4}", text):
            return _year(int(text))
        start, end = map(values.day, re.split(r"\.\.|:", text))
    except ValueError:
        raise ParameterError(
            f"'{text}' is not a period.",
            "Write a year, such as 2022, or two days, such as 2022-01-01..2022-06-30.",
        ) from None
    return start, end


def _year(year: int) -> tuple[date, date]:
    return date(year, 1, 1), date(year, 12, 31)
