"""The single-index model, with the cut-off rate of Elton, Gruber and Padberg."""

from typing import TYPE_CHECKING

from semifolio.catalogue import Weighting
from semifolio.methods.weightings.settings import check_cash

if TYPE_CHECKING:
    from semifolio.parameters import Parameters

METHOD = Weighting(
    "single-index",
    minimises="stdev",
    covariance=True,
    downside=False,
    has_matrix=False,
    seeks_return=True,
)


def check(p: Parameters) -> None:
    check_cash(p, "every amount of cash is as good as another")
