"""What the weightings of least risk have in common: the problem, and its closed form."""

from typing import TYPE_CHECKING

from semifolio.methods.weightings.settings import check_cash, conditions

if TYPE_CHECKING:
    from semifolio.parameters import Parameters

__all__ = ["check", "conditions"]


def check(p: Parameters) -> None:
    reason = "nothing but a wish for return makes it worth holding stocks"
    check_cash(p, reason, "risk_tolerance", "risk_aversion")
