"""The highest Sharpe index: the tangency portfolio."""

from typing import TYPE_CHECKING

from semifolio.catalogue import Weighting
from semifolio.methods.weightings.settings import check_cash

if TYPE_CHECKING:
    from semifolio.parameters import Parameters

METHOD = Weighting(
    "max-sharpe",
    minimises="stdev",
    covariance=True,
    seeks_return=True,
    downside=False,
    follows_sharpe=True,
    needs_prices=False,
)


def check(p: Parameters) -> None:
    check_cash(p, "every amount of cash gives the same Sharpe index")
