"""What every part of a report is written with: the result, its language and its layout."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import copy
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from semifolio.catalogue import Screen, ask
from semifolio.document.layouts import LAYOUTS
from semifolio.document.model import Column, Table
from semifolio.language.formats import printed
from semifolio.language.words import Words
from semifolio.market.companies import company_names
from semifolio.parameters import Parameters
from semifolio.periods import Period
from semifolio.report.extremes import Extremes, extremes
from semifolio.report.markdown import Markdown, to_markdown
from semifolio.report.quantities import SHARED, Quantity
from semifolio.study import Portfolio, Result
from semifolio.study.notices import step_words

if TYPE_CHECKING:
    from matplotlib.figure import Figure

MOST_PORTFOLIOS = 12
MOST_ROWS = 1000
MOST_NAMED = 30
_MOST_NUMBERED = 12


class Writer:
    """`word` gives Markdown and `label` plain text, both from `templates/<lang>/words.yml`.

    Off the page (`paged` false), no table is cut short or set as mathematics, and `drawings`
    keeps each Matplotlib figure.
    """

    def __init__(self, result: Result, project: Path, lang: str, *, paged: bool = True) -> None:
        self.result = result
        self.project = project
        self.paged = paged
        self.drawings: dict[str, Figure] = {}
        self.p = result.parameters
        self.layout = LAYOUTS[self.p.layout]
        self.thesis = self.p.layout == "skripsi"
        self.in_full = bool(self.p.working or self.p.published)
        self.by_estrada = self.p.reports_semivariance and (self.in_full or _needs_estrada(self.p))
        self.words = Words(lang, project, to_markdown, self.p.methods)
        self.words.environment.filters["raw"] = Markdown
        self.formats = self.words.formats
        self._plain = Words(lang, project, methods=self.p.methods)
        self._file = f"{lang}/words.yml"
        self._context = {"r": result, "p": self.p, "best": result.best}
        self._context["shortlist"] = len(self.listed) < len(result.portfolios)
        self._context["barred"] = sum(not each.eligible for each in result.portfolios)
        self.printing = dict(SHARED)
        for own in ask(self.p.methods, "quantities", self.p):
            self.printing |= own
        self._context["per"] = self.label(f"period.{self.p.frequency}")
        self._context |= step_words(result, self._plain)
        self._context["undated"] = isinstance(result.first_day, Period)

    def by_screen(self) -> Iterator[tuple[Screen, Writer]]:
        """Yield each screen with a writer of the result as that screen sees it."""
        for screen, seen in self.result.by_screen():
            own = copy(self)
            own.result, own._context = seen, self._context | {"r": seen}
            yield screen, own

    def ask(self, hook: str) -> Iterator[Any]:
        """Yield the answer of each method in use that has a hook for a writer."""
        for screen, own in self.by_screen():
            yield from ask([screen], hook, own)
        yield from ask(self.p.after_screens, hook, self)

    def word(self, key: str, **facts: object) -> Markdown:
        """Return a string of the vocabulary, as Markdown."""
        return Markdown(self.words.string(self._file, key, self._context | facts))

    def label(self, key: str, **facts: object) -> str:
        """Return a string of the vocabulary that has no markup, for a figure."""
        return self._plain.string(self._file, key, self._context | facts)

    def word_or(self, key: str, otherwise: str) -> str:
        """Return a string that a plugin need not have."""
        return self.word(key) if self.has_word(key) else otherwise

    def has_word(self, key: str) -> bool:
        """Return whether the vocabulary has a string."""
        return key in self.words.vocabulary(self._file)

    def quantity(self, name: str, value: float | None) -> str:
        """Format a number by what it is."""
        kind = self.printing.get(name, Quantity())
        if kind.unit == "percent":
            return self.formats.percent(value)
        if kind.unit == "money":
            return self.formats.money(value, self.p.currency)
        if name == "p_value" and value is not None and value < 0.0001:
            return printed(f"<{self.formats.number(0.0001, 4)}", value)
        decimals = 0 if isinstance(value, int) else kind.decimals
        if kind.limit is not None:
            return self.formats.beside(value, kind.limit, decimals)
        return self.formats.number(value, decimals)

    def order(self, name: str, first: float, second: float) -> int:
        """Return 1 if the first value is the larger, -1 if the smaller, 0 if they print alike."""
        if self.quantity(name, first) == self.quantity(name, float(second)):
            return 0
        return 1 if first > second else -1

    def extremes(self, name: str, values: Mapping[str, float | None]) -> Extremes:
        """Return the lowest and highest of some values of one quantity."""
        return extremes(values, partial(self.quantity, name))

    def fate(self, ticker: str) -> str:
        """Return "kept" or "dropped", with which the keys of the screen's decisions end."""
        return "kept" if ticker in self.result.screening.kept else "dropped"

    def spelled(self, number: int) -> str:
        """Return a count for running text: a word if the language spells it out, else digits."""
        key = f"number.{number}"
        return self.label(key) if self.has_word(key) else self.formats.integer(number)

    def counted(self, number: int, noun: str) -> str:
        """Return "one stock" or "15 stocks"."""
        return self.label("counted", count=number, number=self.spelled(number), noun=noun)

    def others(self, number: int, kind: str = "other-stocks") -> str:
        """Return the words that stand for the rest of a list."""
        return self.label(kind, count=number, number=self.spelled(number))

    def named(
        self,
        names: Sequence[str],
        rest: str = "other-stocks",
        style: Literal["standard", "or"] = "standard",
    ) -> str:
        """Return a list in words. A long one ends with a count of the `rest`."""
        if len(names) > (MOST_NAMED if rest == "other-stocks" else _MOST_NUMBERED):
            shown = _MOST_NUMBERED - 2
            names = [*names[:shown], self.others(len(names) - shown, rest)]
        return self.formats.listed(names, style)

    def italicised(self, text: str) -> Markdown:
        """Return plain text as Markdown, with the language's foreign terms in italics."""
        terms = (re.escape(to_markdown(each)) for each in self.label("foreign").split(", "))
        pattern = rf"(?i)(?<!\w)({'|'.join(terms)})(?!\w)"
        return Markdown(re.sub(pattern, r"*\1*", to_markdown(text)))

    def quantities(self, source: object, names: Iterable[str]) -> list[str]:
        """Format some attributes of a result's part."""
        return [self.quantity(name, getattr(source, name)) for name in names]

    def text(self, *keys: str) -> list[Column]:
        """Return columns of words, headed from the vocabulary."""
        return [Column(self.word(f"column.{key}"), "text") for key in keys]

    def numbers(self, *keys: str) -> list[Column]:
        """Return columns of numbers, headed from the vocabulary."""
        return [Column(self.word(f"column.{key}")) for key in keys]

    def table(
        self,
        name: str,
        columns: Sequence[Column],
        rows: Sequence[Sequence[object]],
        key_columns: int = 1,
        **facts: object,
    ) -> Table:
        """Make `tbl-<name>`, with the caption and any note that the vocabulary has for it."""
        notes = [self.word(f"note.{name}", **facts)] if self.has_word(f"note.{name}") else []
        if self.paged and len(rows) > MOST_ROWS:
            notes.append(self.word("note.cut", shown=MOST_ROWS, rows=len(rows)))
            rows = rows[:MOST_ROWS]
        return Table(
            name=f"tbl-{name}",
            caption=self.word(f"table.{name}", **facts),
            columns=tuple(columns),
            rows=tuple(tuple(map(to_markdown, row)) for row in rows),
            note=" ".join(notes).strip(),
            key_columns=key_columns,
        )

    @cached_property
    def ranked(self) -> Sequence[Portfolio]:
        """The eligible portfolios, best first."""
        eligible = (each for each in self.result.portfolios if each.eligible)
        # Rounding noise must not put a higher number ahead of its twin.
        return sorted(eligible, key=lambda e: (e is not self.result.best, -round(e.sharpe, 9)))

    @cached_property
    def listed(self) -> Sequence[Portfolio]:
        """The portfolios that the paper prints: all, or of very many the best that differ."""
        if len(self.result.portfolios) <= MOST_PORTFOLIOS:
            return self.result.portfolios
        distinct: dict[object, Portfolio] = {}
        for each in self.ranked:
            distinct.setdefault(each.mix, each)
            if len(distinct) == MOST_PORTFOLIOS:
                break
        return list(distinct.values())

    @cached_property
    def company_names(self) -> Mapping[str, str]:
        """The names of the study's stocks, as far as they are known."""
        return self.companies(self.result.stocks)

    def companies(self, tickers: Iterable[str]) -> Mapping[str, str]:
        """Return company names, if the stocks are Indonesian and most of them are known."""
        names, tickers = company_names(), list(tickers)
        known = {ticker: names[ticker] for ticker in tickers if ticker in names}
        return known if self.p.currency == "IDR" and 2 * len(known) > len(tickers) else {}


def _needs_estrada(p: Parameters) -> bool:
    """Beside weights of least variance, the true semivariance alone describes the downside."""
    return not p.weighting.covariance or p.uses_semivariance or bool(p.compare)


def headed(names: Iterable[str]) -> list[Column]:
    """Return columns of numbers under names from the data."""
    return [Column(to_markdown(name)) for name in names]
