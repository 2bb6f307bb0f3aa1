"""The same weight for every stock."""

from typing import TYPE_CHECKING

from semifolio.catalogue import Weighting
from semifolio.methods.weightings import fixed
from semifolio.methods.weightings.settings import refuse

if TYPE_CHECKING:
    from semifolio.parameters import Parameters

METHOD = Weighting(
    "equal",
    family=fixed.__name__,
    minimises="stdev",
    covariance=True,
    downside=False,
    has_matrix=False,
    optimises=False,
)


def check(p: Parameters) -> None:
    refuse(p, "the number of stocks alone sets the weights", "target_return", "cash")
