"""The author's own weights, measured as they are."""

from typing import TYPE_CHECKING, Annotated

from semifolio.catalogue import Read, Weighting, setting, values
from semifolio.errors import ParameterError
from semifolio.methods.weightings import fixed
from semifolio.methods.weightings.settings import refuse

if TYPE_CHECKING:
    from semifolio.parameters import Parameters

# Thirty weights copied from a table, each rounded, can miss one by this much.
_ROUNDING = 0.005


def _weights(value: object) -> tuple[tuple[str, float], ...]:
    found = values.by_ticker(value, "{BBCA: 60%, TLKM: 40%}")
    if abs(sum(weight for _, weight in found) - 100) <= 100 * _ROUNDING:
        raise ValueError("They sum to 100, so write each with a percent sign, or as a fraction.")
    if not 0 < max(abs(weight) for _, weight in found) <= 100:
        raise ValueError("Give shares of the capital, such as 25%, that are not all zero.")
    return found


class Settings:
    weights: Annotated[tuple[tuple[str, float], ...], Read(_weights)] | None = setting(
        None,
        "Your own weights, such as `{BBCA: 60%, TLKM: 40%}`. They imply `optimizer: given` and "
        "`method: all`.",
        "Bobot Anda sendiri, misalnya `{BBCA: 60%, TLKM: 40%}`. Dengan ini berlaku "
        "`optimizer: given` dan `method: all`.",
    )


METHOD = Weighting(
    "given",
    settings=(Settings,),
    family=fixed.__name__,
    minimises="stdev",
    covariance=True,
    downside=False,
    has_matrix=False,
    optimises=False,
)


def imply(given: dict[str, object]) -> None:
    """Weights alone name a whole study: its stocks, and that nothing is to be chosen."""
    try:
        found = dict(_weights(given.get("weights")))
    except ValueError:  # There are none, or the parameter's own check will say what is wrong.
        return
    if given.setdefault("optimizer", METHOD.name) == METHOD.name:
        given.setdefault("method", "all")
        given.setdefault("short_sales", min(found.values()) < 0)
        if not given.keys() & {"index", "membership", "moments"}:
            given.setdefault("tickers", list(found))


def check(p: Parameters) -> None:
    check_beside(p)
    if p.screen.selects:
        raise ParameterError(
            "Your `weights` already choose the stocks, which leaves nothing for a screen to do.",
            "Set `method: all`, or leave out `weights`.",
        )
    refuse(p, "your weights are measured as they are", "max_weight", "min_weight", "target_return")
    shares = [weight for _, weight in p.weights]
    if min(shares) < 0 and not p.short_sales:
        raise ParameterError("A weight below zero is a short sale.", "Set `short_sales: true`.")
    if p.cash and len(shares) == 1:
        raise ParameterError("`cash` needs a portfolio of at least two stocks.", "Add another.")


def check_beside(p: Parameters) -> None:
    """What must hold even if the weights are only compared with another optimiser's."""
    if not p.weights:
        raise ParameterError(
            f"`{METHOD.choice}` has no weights to measure.",
            "Set `weights`, such as {BBCA: 60%, TLKM: 40%}.",
        )
    left = 1 - sum(weight for _, weight in p.weights)
    if (left > _ROUNDING and not p.cash) or (left < -_ROUNDING and not p.borrowing):
        option = (
            "`cash: true` to hold the rest" if left > 0 else "`borrowing: true` to owe the rest"
        )
        raise ParameterError(
            f"The `weights` sum to {100 * (1 - left):.6g}%.",
            f"Make them sum to 100%, or set {option} at the risk-free rate.",
        )
