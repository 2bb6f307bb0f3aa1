"""The four kinds of method, and how the rest of the program asks one for its part.

docs/own-methods.md lists the hooks. A shipped method spreads them over the files named below, so
that each is imported only when it is needed.
"""

import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import KW_ONLY, dataclass, replace
from functools import cache, cached_property
from importlib import import_module
from pathlib import Path
from typing import Any, ClassVar

from semifolio.catalogue import plugins
from semifolio.catalogue.settings import Setting, settings_of

_HOOKS = {
    "calculation": (
        "screen",
        "solve",
        "solve_at",
        "batch",
        "risk",
        "narrowed",
        "tail",
        "compute",
        "notices",
        "export",
    ),
    "exhibits": ("facts", "quantities", "tables", "figures", "decision", "columns", "risk_parts"),
    "examples": ("substitutions",),
    "sheet": ("sheets", "tail_formulas", "closed_form", "own_sheets"),
    "remedy": ("remedy",),
}
_FILES = {hook: file for file, hooks in _HOOKS.items() for hook in hooks}


@dataclass(frozen=True, eq=False)
class Method:
    """`settings` are classes of `setting`s, which methods may share.

    `family` names a package whose hooks, prose and references serve where the method has none of
    its own. `module` is where the catalogue found the method. One that `needs_quotes` uses the
    prices' own level, which a table of returns does not have.
    """

    kind: ClassVar[str]
    parameter: ClassVar[str]

    name: str
    _: KW_ONLY
    settings: tuple[type, ...] = ()
    needs_prices: bool = True
    needs_quotes: bool = False
    family: str = ""
    module: str = ""

    @property
    def declared(self) -> tuple[Setting, ...]:
        """Its own parameters."""
        return tuple(each for group in self.settings for each in settings_of(group))

    @property
    def choice(self) -> str:
        """What a user writes to get it."""
        return f"{self.parameter}: {self.name}"

    @property
    def homes(self) -> tuple[str, ...]:
        """The modules that answer for it, its own first."""
        return tuple(filter(None, (self.module, self.family)))

    def files(self, name: str) -> list[Path]:
        """Return its files such as `en.md`: in its folder, or as `x.en.md` beside `x.py`."""
        return [path for home in self.homes if (path := _beside(home, name)).is_file()]

    def hook(self, name: str) -> Callable[..., Any] | None:
        """Return its function of that name, if it has one."""
        return _hook(self.homes, name)

    def call(self, name: str, *arguments: object) -> Any:
        """Call the function that every method of its kind has."""
        function = self.hook(name)
        assert function, f"{self.choice} has no {name}()"
        return function(*arguments)


@dataclass(frozen=True, eq=False, kw_only=True)
class Screen(Method):
    """Chooses the stocks. One that `needs_ratios` is given the `fundamentals`.

    It `computes` some features itself, which the fundamentals then need not have. It `heeds`
    "risk" or "correlation", and the paper then does not suggest a screen that would.
    """

    kind = "screens"
    parameter = "method"
    selects: bool = True
    needs_ratios: bool = False
    computes: tuple[str, ...] = ()
    heeds: str = ""


@dataclass(frozen=True, eq=False, kw_only=True)
class Weighting(Method):
    """Weighs them. Its matrix is Estrada's or the `covariance`; a `closed_form` inverts it.

    `minimises` is the measure of a portfolio by which the paper compares the candidates' risk.
    The paper has sections on semivariance for a `downside` weighting, and prints the matrix of one
    that `has_matrix`. The matrix of one that `follows_sharpe` is that of the Sharpe index's risk.
    One that never `optimises` takes no account of returns or constraints. The weights of one that
    `seeks_return` are not explained by risk alone.
    """

    kind = "weightings"
    parameter = "optimizer"
    covariance: bool = False
    closed_form: bool = False
    minimises: str = "semivariance"
    downside: bool = True
    has_matrix: bool = True
    follows_sharpe: bool = False
    optimises: bool = True
    seeks_return: bool = False

    @cached_property
    def by_semideviation(self) -> Weighting:
        """What it is when the Sharpe index divides by the semideviation."""
        changed = replace(self, covariance=False, minimises="semivariance", downside=True)
        return changed if self.follows_sharpe else self


@dataclass(frozen=True, eq=False, kw_only=True)
class Risk(Method):
    """Estimates the value at risk. The quantile of an `empirical` one is a return of the sample."""

    kind = "risks"
    parameter = "var_method"
    empirical: bool = False


@dataclass(frozen=True, eq=False, kw_only=True)
class Section(Method):
    """An optional part of the study, which any of its first `switches` parameters switches on.

    Its result is the attribute `key` of the study's. One that comes `last` sees all the others',
    and stands after the conclusion.
    """

    kind = "sections"
    parameter = ""
    last: bool = False
    switches: int = 1

    @property
    def key(self) -> str:
        return self.name.replace("-", "_")

    @property
    def switch(self) -> Setting:
        return self.declared[0]

    @property
    def choice(self) -> str:
        return self.switch.name + ": true" * (self.switch.default is False)


def ask(methods: Iterable[Method], name: str, *arguments: object) -> Iterator[Any]:
    """Yield the answer of each method that has a hook. A family answers once."""
    for function in dict.fromkeys(each.hook(name) for each in methods):
        if function:
            yield function(*arguments)


@cache
def _hook(homes: tuple[str, ...], name: str) -> Callable[..., Any] | None:
    for home in homes:
        found = getattr(import_module(home), name, None)
        file = _FILES.get(name)
        is_folder = hasattr(sys.modules[home], "__path__")
        if not callable(found) and is_folder and _beside(home, f"{file}.py").is_file():
            found = getattr(import_module(f"{home}.{file}"), name, None)
        if callable(found):
            return found if home.startswith("semifolio.") else plugins.guarded(found, home)
    return None


def _beside(module: str, name: str) -> Path:
    source = Path(import_module(module).__file__ or "")
    return source.with_name(name if source.stem == "__init__" else f"{source.stem}.{name}")
