"""The trade between mean and risk, at each risk tolerance that the study gives."""

from typing import TYPE_CHECKING

from semifolio.catalogue import Section
from semifolio.errors import ParameterError
from semifolio.methods.weightings.settings import Tolerance

if TYPE_CHECKING:
    from semifolio.parameters import Parameters

METHOD = Section("tolerance", settings=(Tolerance,), switches=2, needs_prices=False)


def check(p: Parameters) -> None:
    name = "risk_tolerance" if p.risk_tolerance else "risk_aversion"
    if p.risk_tolerance and p.risk_aversion:
        raise ParameterError(
            "`risk_tolerance` and `risk_aversion` are two spellings of one thing.", "Keep one."
        )
    if Tolerance not in p.weighting.settings:
        takers = (each.name for each in p.catalogue.owners(name) if each.kind == p.weighting.kind)
        raise ParameterError(
            f"`{p.weighting.choice}` has no trade between mean and risk for `{name}` to set.",
            f"Leave it out, or set `optimizer` to one of {', '.join(takers)}.",
        )
    if p.target_return is not None:
        raise ParameterError(
            f"`target_return` fixes the mean, which leaves `{name}` nothing to trade.", "Keep one."
        )
