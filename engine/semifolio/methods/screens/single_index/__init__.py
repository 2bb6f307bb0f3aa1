"""Keep the stocks above the cut-off rate of the single-index model."""

from typing import TYPE_CHECKING

from semifolio.catalogue import Screen
from semifolio.errors import ParameterError

if TYPE_CHECKING:
    from semifolio.parameters import Parameters

METHOD = Screen("single-index", heeds="risk")


def check(p: Parameters) -> None:
    if p.weighting.name == METHOD.name != p.screen.name:
        raise ParameterError(
            "The single-index weights rest on the screen's cut-off rate, which a later screen in "
            "`method` would change.",
            "Put single-index last in `method`, or leave it out: the weights apply a cut-off too.",
        )
