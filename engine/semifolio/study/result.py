"""What a study found. Everything here is frozen, per period and unrounded."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any

from semifolio.arrays import Array
from semifolio.catalogue import Screen, Section, ask
from semifolio.market.inputs import InputFile
from semifolio.market.loading import Origin
from semifolio.market.moments import Moments
from semifolio.market.quality import Finding
from semifolio.market.risk_free import RiskFree
from semifolio.market.sample import Sample
from semifolio.measures import Statistics
from semifolio.parameters import Parameters, unused
from semifolio.periods import Period
from semifolio.screens import Screening
from semifolio.study.export import plain
from semifolio.study.jump_effects import WithoutMoves
from semifolio.study.matrices import Algebra, Matrix
from semifolio.study.portfolio import Portfolio
from semifolio.study.problem import Problem

# The paper describes these as part of its method, and the reader has nothing to act on.
_ROUTINE = ("long-only",)


@dataclass(frozen=True)
class Result:
    """One study. It starts from prices (`sample`) or from published figures (`moments`).

    `portfolios` are the screen's candidates that can meet the cap and the target, and `best` has
    the highest Sharpe index of the eligible ones; `matrix` and `algebra` are its working.
    `findings` are the faults in the prices, and `notices` holds each warning under the name of its
    kind. Each optional section's part, such as `holdout`, is an attribute that is None while it is
    off.
    """

    parameters: Parameters
    risk_free: RiskFree
    problem: Problem
    stocks: Mapping[str, Statistics]
    stock_sharpes: Mapping[str, float | None]
    screening: Screening
    portfolios: tuple[Portfolio, ...]
    best: Portfolio
    matrix: Matrix
    algebra: Algebra | None
    correlations: Matrix | None
    inputs: tuple[InputFile, ...] = ()
    origin: Origin | None = None
    sample: Sample | None = None
    moments: Moments | None = None
    benchmark: Statistics | None = None
    findings: tuple[Finding, ...] = ()
    notices: Mapping[str, str] = field(default_factory=dict)
    parts: Mapping[str, Any] = field(default_factory=dict)
    without_moves: WithoutMoves | None = None

    def __getattr__(self, name: str) -> Any:
        # While it is unpickled, a result has no fields yet.
        p = self.__dict__.get("parameters")
        if p and any(each.key == name for each in p.catalogue.of(Section).values()):
            return self.parts.get(name)
        raise AttributeError(f"A result has no attribute '{name}'")

    @property
    def observations(self) -> int | None:
        """The number of returns; unknown for published figures."""
        return len(self.sample.returns) if self.sample else None

    @property
    def best_returns(self) -> Array:
        """The best portfolio's return in each period."""
        return self.best.returns(self.problem)

    @property
    def members(self) -> Problem:
        """The problem for just the best portfolio's members."""
        return self.problem.only(tuple(self.best.weights))

    @property
    def logged(self) -> bool:
        """Whether the returns are known to be log returns."""
        return self.sample is not None and self.parameters.returns == "log"

    @property
    def first_day(self) -> date | None:
        """The date of the sample's first price or, from a file of returns, of its first return."""
        return self.sample.dates[bool(self.parameters.returns_file)] if self.sample else None

    @property
    def step(self) -> str:
        """The frequency of the source's rows, which may be finer than that of the returns."""
        return self.origin.step if self.origin else self.parameters.frequency

    def by_screen(self) -> Iterator[tuple[Screen, Result]]:
        """Yield each screen with the result as it sees it: the stocks given, and its screening."""
        screens, given = self.parameters.screens, tuple(self.stocks)
        if not self.screening.stages:
            yield screens[-1], self
            return
        for screen, stage in zip(screens, self.screening.stages, strict=True):
            stocks = {ticker: self.stocks[ticker] for ticker in given}
            sharpes = {ticker: self.stock_sharpes[ticker] for ticker in given}
            yield screen, replace(self, stocks=stocks, stock_sharpes=sharpes, screening=stage)
            given = stage.kept

    def ask(self, hook: str) -> Iterator[Any]:
        """Yield the answer of each method in use that has a hook for a result."""
        for screen, seen in self.by_screen():
            yield from ask([screen], hook, seen)
        yield from ask(self.parameters.after_screens, hook, self)

    @property
    def warnings(self) -> tuple[str, ...]:
        """The notices, in the study's language; then the parameters without effect."""
        serious = (text for kind, text in self.notices.items() if kind not in _ROUTINE)
        return (*serious, *unused(self.parameters))

    def to_dict(self) -> dict[str, object]:
        """Return what `semifolio run --json` prints: plain values, with None for undefined.

        The keys are a public contract: add, but never rename.
        """
        p, sample, screening = self.parameters, self.sample, self.screening
        sections = sorted(p.catalogue.of(Section).values(), key=lambda each: each.last)
        year = self.origin and self.origin.ratios_year
        dated = not isinstance(self.first_day, Period)
        found = {
            "observations": self.observations,
            "first_day": self.first_day if dated else None,
            "last_day": sample.dates[-1] if sample and dated else None,
            "frequency": p.frequency,
            "method": p.method,
            "optimizer": p.optimizer,
            "sharpe_denominator": p.sharpe_denominator,
            "risk_free": {"yearly": self.risk_free.yearly, "per_period": self.problem.risk_free},
            "stocks": self.stocks,
            "stock_sharpes": self.stock_sharpes,
            "benchmark": self.benchmark,
            "kept": screening.kept,
            "partners": screening.partners,
            "ranking": screening.ranking,
            "clustering": screening.clustering,
            **({} if screening.working is None else {"working": screening.working}),
            **({"screens": list(self._screens())} if screening.stages else {}),
            **({"fundamentals_year": year} if year else {}),
            "correlations": self.correlations,
            "portfolios": self.portfolios,
            "best": self.best,
            "matrix": self.matrix,
            "inverse": self.algebra and self.algebra.inverse,
            "findings": self.findings,
            "without_moves": self.without_moves,
            "stale": tuple(e.ticker for e in self.findings if e.kind in ("stale", "frozen")),
            **{each.key: self.parts.get(each.key) for each in sections if each.hook("compute")},
            **{key: value for keys in self.ask("export") for key, value in keys.items()},
            "warnings": self.warnings,
        }
        return {key: plain(value) for key, value in found.items()}

    def _screens(self) -> Iterator[dict[str, object]]:
        for screen, seen in self.by_screen():
            own = {name: getattr(seen.screening, name) for name in ("kept", "ranking", "working")}
            yield {"method": screen.name, "given": tuple(seen.stocks), **own}
