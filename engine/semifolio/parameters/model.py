"""The validated parameters of one study, and the methods that they choose."""

from typing import TYPE_CHECKING, Any

from pydantic import BaseModel, ConfigDict, PrivateAttr, create_model

from semifolio.catalogue import Catalogue, Method, Risk, Screen, Section, Weighting, ask, load
from semifolio.parameters import data, study
from semifolio.parameters.groups import all_settings, as_fields
from semifolio.reading.options import ReadOptions

# Raised when a correction changes what a recorded study would give.
RULES = 2

if TYPE_CHECKING:

    class _Declared(
        data.Stocks, data.Prices, study.Screening, study.Weights, study.Measures, study.Document,
        study.Own, BaseModel,
    ):  # fmt: skip
        def __getattr__(self, name: str) -> Any: ...  # The methods' own parameters.

else:
    _Declared = create_model(
        "_Declared",
        __config__=ConfigDict(defer_build=True),
        **as_fields(all_settings(load()).values()),
    )


class Parameters(_Declared):
    """Make one with `parse`, which also checks how they combine. Paths are then absolute."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    _rules: int = PrivateAttr(RULES)
    _catalogue: Catalogue = PrivateAttr(default_factory=load)

    @property
    def rules(self) -> int:
        """The edition of the rules and shipped facts that apply. Only `verify` takes an old one."""
        return self._rules

    def under(self, rules: int) -> Parameters:
        """Return the same parameters under another edition of the rules."""
        other = self.model_copy()
        other._rules = rules
        return other

    def extended(self, catalogue: Catalogue, own: dict[str, object]) -> Parameters:
        """Return them with plugins' methods, and those methods' `own` validated parameters."""
        other = self.model_copy(update=own)
        other._catalogue = catalogue
        return other

    @property
    def catalogue(self) -> Catalogue:
        """The methods that this study may use."""
        return self._catalogue

    @property
    def screens(self) -> tuple[Screen, ...]:
        """The screens, in the order in which they are applied."""
        names = (self.method,) if isinstance(self.method, str) else self.method
        return tuple(self.catalogue.of(Screen)[name] for name in names)

    @property
    def screen(self) -> Screen:
        """The last screen, which forms the candidates."""
        return self.screens[-1]

    @property
    def reads_ratios(self) -> bool:
        """Whether a screen needs the `fundamentals` under these settings."""
        readers = (each for each in self.screens if each.needs_ratios)
        return any(next(ask([each], "reads_ratios", self), True) for each in readers)

    @property
    def weighting(self) -> Weighting:
        found = self.catalogue.of(Weighting)[self.optimizer]
        return found if self.sharpe_denominator == "stdev" else found.by_semideviation

    def weighted_by(self, optimizer: str) -> Parameters:
        """Return the same parameters with another optimiser."""
        same = optimizer == self.optimizer
        return self if same else self.model_copy(update={"optimizer": optimizer})

    @property
    def compared(self) -> tuple[Weighting, ...]:
        """The weightings that a section sets side by side."""
        names = (name for each in ask(self.sections, "compared", self) for name in each)
        return tuple(self.weighted_by(name).weighting for name in names)

    @property
    def uses_semivariance(self) -> bool:
        """Whether the weights, or the Sharpe index that chooses among them, rest on it."""
        own = self.weighting.downside and not self.weighting.covariance
        return own or self.sharpe_denominator == "semideviation"

    @property
    def reports_semivariance(self) -> bool:
        """Whether the paper measures it, if only to describe or to compare."""
        others = any(each.downside and not each.covariance for each in self.compared)
        return self.weighting.downside or self.uses_semivariance or others

    @property
    def bounded(self) -> bool:
        """Whether a stock's weight has any floor or cap."""
        return not self.short_sales or self.max_weight < 1 or bool(self.min_weight)

    @property
    def long_only(self) -> bool:
        """Whether the weights are only stocks', each free to fall to zero and no further."""
        return not (self.min_weight or self.short_sales or self.cash)

    @property
    def risks(self) -> tuple[Risk, ...]:
        """The estimators of value at risk. Published figures allow none."""
        known = self.catalogue.of(Risk)
        names = self.var_method or list(known)[:1]
        return () if self.moments else tuple(known[name] for name in names)

    @property
    def sections(self) -> tuple[Section, ...]:
        """The optional sections that are on, in the paper's order."""
        every = self.catalogue.of(Section).values()
        on = (e for e in every if any(getattr(self, s.name) for s in e.declared[: e.switches]))
        return tuple(sorted(on, key=lambda each: each.last))

    @property
    def methods(self) -> tuple[Method, ...]:
        """Every method in use, in the order in which a study meets them."""
        return *self.screens, *self.after_screens

    @property
    def after_screens(self) -> tuple[Method, ...]:
        """The methods in use that are not screens."""
        return self.weighting, *self.risks, *self.sections

    @property
    def downloads(self) -> bool:
        """Whether the study's prices come from Yahoo."""
        return self.prices == "yahoo" and not (self.moments or self.returns_file)

    @property
    def read_options(self) -> ReadOptions:
        """The parameters that settle what a data file leaves open."""
        return ReadOptions(
            date_order=self.date_order,
            decimal=self.decimal,
            encoding=self.encoding,
            sheet=self.sheet,
            price_column=self.price_column,
            dividends=bool(self.dividends),
        )
