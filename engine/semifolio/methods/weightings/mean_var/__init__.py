"""The best trade between the mean and the normal value at risk."""

from typing import TYPE_CHECKING

from semifolio.catalogue import Weighting
from semifolio.errors import ParameterError
from semifolio.methods.weightings.settings import Tolerance, check_cash, conditions

if TYPE_CHECKING:
    from semifolio.parameters import Parameters

__all__ = ["METHOD", "check", "conditions"]

METHOD = Weighting(
    "value-at-risk", settings=(Tolerance,), minimises="stdev", covariance=True, downside=False
)


def check(p: Parameters) -> None:
    check_cash(p, "the optimum is either all cash or as little cash as possible")
    if p.confidence == 0.5:
        raise ParameterError(
            "At a `confidence` of 50% the normal value at risk has no risk in it to minimise.",
            "Raise `confidence`, for example to 95%.",
        )
