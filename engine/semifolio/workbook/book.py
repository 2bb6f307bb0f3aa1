"""The workbook being written, with the study and the words that every sheet draws on."""

from collections.abc import Iterator, Sequence
from copy import copy
from datetime import datetime
from io import BytesIO
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import DuplicateWorksheetName, InvalidWorksheetName

from semifolio import __version__
from semifolio.catalogue import Screen
from semifolio.errors import DocumentError
from semifolio.language.words import Words
from semifolio.study import Result
from semifolio.study.notices import step_words
from semifolio.workbook.cells import Area
from semifolio.workbook.scope import Scope
from semifolio.workbook.sheet import Sheet, width_of
from semifolio.workbook.styles import Styles

# The time of writing would make each run's bytes differ.
_CREATED = datetime(2000, 1, 1)


class Book:
    """Its words are in `templates/<lang>/workbook.yml`.

    A screen's formulas may refer to `rate`, `market` and each stock's `returns`, where written.
    """

    def __init__(self, result: Result, scope: Scope, words: Words) -> None:
        self.result = result
        self.scope = scope
        self.sheets: list[Sheet] = []
        # Cells that a method's sheet may refer to, each under its type.
        self.shared: dict[type, Any] = {}
        self.returns: dict[str, Area] = {}
        self.market: Area | None = None
        self.rate: Area | None = None
        self._words = words
        self._file = f"{words.lang}/workbook.yml"
        self._context = {"r": result, "p": result.parameters, "s": scope, "version": __version__}
        self._context["say"] = self.say
        self._context |= step_words(result, words)
        self._bytes = BytesIO()
        self._workbook = Workbook(self._bytes, {"in_memory": True})
        self._workbook.set_properties({"created": _CREATED})
        self._styles = Styles(self._workbook)

    def by_screen(self) -> Iterator[tuple[Screen, Book]]:
        """Yield each screen with the same workbook, of the result as that screen sees it."""
        for screen, seen in self.result.by_screen():
            own = copy(self)
            own.result, own._context = seen, self._context | {"r": seen}
            yield screen, own

    def say(self, key: str, **facts: object) -> str:
        """Return a label or a sentence in the study's language."""
        return self._words.string(self._file, key, self._context | facts)

    def labels(self, *keys: str) -> list[str]:
        """Return the labels of some columns or measures."""
        return [self.say(f"label.{key}") for key in keys]

    def sheet(self, key: str, *, live: bool = True, **facts: object) -> Sheet:
        """Add a sheet after the others. `facts` are for its note."""
        try:
            worksheet = self._workbook.add_worksheet(self.say(f"{key}.name"))
        except (DuplicateWorksheetName, InvalidWorksheetName) as error:
            raise DocumentError(
                f"`{key}.name` in templates/{self._file} cannot name a sheet: {error}",
                "Give each sheet its own name, of at most 31 characters and none of []:*?/\\.",
            ) from error
        worksheet.set_tab_color("#4472C4" if live else "#A6A6A6")
        title, note = self.say(f"{key}.title"), self.say(f"{key}.note", **facts)
        self.sheets.append(Sheet(worksheet, self._styles, title, note, live))
        return self.sheets[-1]

    def square(
        self,
        key: str,
        tickers: Sequence[str],
        width: int = 16,
        *,
        live: bool = True,
        **facts: object,
    ) -> Sheet:
        """Add a sheet for a matrix, with the stocks along both edges."""
        sheet = self.sheet(key, live=live, **facts)
        sheet.head([*self.labels("stock"), *tickers], [width_of(tickers)] + [width] * len(tickers))
        sheet.column(0, tickers, "bold")
        return sheet

    def close(self) -> bytes:
        """Return the finished file."""
        self._workbook.close()
        return self._bytes.getvalue()
