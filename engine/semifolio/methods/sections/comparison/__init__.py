"""The best portfolio's stocks under other ways of weighing them, and their efficient frontier."""

from contextlib import suppress
from typing import TYPE_CHECKING, Annotated

from semifolio.catalogue import Read, Section, Weighting, ask, setting, values
from semifolio.errors import ParameterError, did_you_mean

if TYPE_CHECKING:
    from semifolio.parameters import Parameters

USUAL = ("estrada", "exact", "variance", "equal")
_SWITCH = ("true", "false", "yes", "no", "on", "off", "1", "0", "t", "f", "y", "n")


def _choice(value: object) -> object:
    return value if str(value).lower() in _SWITCH else values.names(value)


class Settings:
    compare: Annotated[bool | tuple[str, ...], Read(_choice)] = setting(
        False,
        "Other optimisers beside the study's own and the index; normality; the frontier. `true` "
        "is the list `[estrada, exact, variance, equal]`.",
        "Metode optimasi lain di samping metode sendiri dan indeks; uji normalitas; efficient "
        "frontier. `true` berarti daftar `[estrada, exact, variance, equal]`.",
        example="true",
    )


METHOD = Section("comparison", settings=(Settings,))


def compared(p: Parameters) -> tuple[str, ...]:
    """The study's own optimiser is always among them, and `true` takes in any given `weights`."""
    own = ["given"] * bool(p.weights)
    listed = p.compare if isinstance(p.compare, tuple) else (*USUAL, *own)
    known = p.catalogue.of(Weighting)
    for name in (name for name in listed if name not in known):
        raise ParameterError(
            f"`compare` cannot list {name[:200]}.{did_you_mean(name, known)}",
            f"Write true, or list some of: {', '.join(known)}.",
        )
    return tuple(listed) if p.optimizer in listed else (p.optimizer, *listed)


def check(p: Parameters) -> None:
    for name in compared(p):
        variant(p, name)


def variant(p: Parameters, name: str) -> Parameters:
    """Return the parameters for one weighting: without cash, if nothing would set its amount."""
    other = p.weighted_by(name)
    hook = "check" if other.weighting.optimises else "check_beside"
    if other is not p and p.cash:
        with suppress(ParameterError):
            list(ask([other.weighting], hook, other))
            return other
        other = other.model_copy(update={"cash": False, "borrowing": False})
    list(ask([other.weighting], hook, other))
    return other
