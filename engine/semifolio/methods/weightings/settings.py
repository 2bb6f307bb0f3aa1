"""Parameters and checks that several weightings share."""

from typing import TYPE_CHECKING, Annotated, Literal

from semifolio.catalogue import Read, setting, values
from semifolio.errors import ParameterError

if TYPE_CHECKING:
    from semifolio.parameters import Parameters

_MOST_VALUES = 100
_LARGEST = 1e6


def _coefficients(value: object) -> tuple[float, ...]:
    listed = [value] if values.is_number(value) else values.items(value, r"[;\s]|,(?!\d)")
    found = tuple(dict.fromkeys(map(values.number, listed)))
    if len(found) > _MOST_VALUES:
        raise ValueError(f"Give at most {_MOST_VALUES} values.")
    if min(found) < 0 or max(found) > _LARGEST:
        raise ValueError(f"Give values from 0 to {_LARGEST:,.0f}.")
    return found


def _aversions(value: object) -> tuple[float, ...]:
    found = _coefficients(value)
    if min(found) < 1 / _LARGEST:
        raise ValueError(f"Give values of at least {1 / _LARGEST:f}.")
    return found


class Tolerance:
    risk_tolerance: Annotated[tuple[float, ...], Read(_coefficients)] | None = setting(
        None,
        "Maximise 2τ × mean − risk for this τ. A list gives a table, a row for each value.",
        "Maksimumkan 2τ × rata-rata − risiko untuk τ ini. Daftar nilai menghasilkan tabel.",
    )
    risk_aversion: Annotated[tuple[float, ...], Read(_aversions)] | None = setting(
        None,
        "The same trade, stated as an aversion. It may also be a list.",
        "Pertimbangan yang sama, dinyatakan sebagai penghindaran risiko. Boleh berupa daftar.",
    )
    aversion_form: Literal["utility", "multi-objective"] = setting(
        "utility",
        "Maximise mean − (ρ/2) × risk, so that τ = 1/ρ; or minimise k × risk − mean, so that "
        "τ = 1/2k",
        "Maksimumkan rata-rata − (ρ/2) × risiko sehingga τ = 1/ρ; atau minimumkan k × risiko − "
        "rata-rata sehingga τ = 1/2k",
    )
    best_row: Literal["sharpe", "ratio"] = setting(
        "sharpe",
        "The row of a list that is used: the highest Sharpe index, or the highest mean over risk "
        "among any rows without a short sale",
        "Baris yang dipakai dari suatu daftar: indeks Sharpe tertinggi, atau rasio rata-rata "
        "terhadap risiko tertinggi di antara baris tanpa short selling, jika ada",
    )


def tolerances(p: Parameters) -> tuple[float, ...]:
    """Return the study's values of tau, however they were spelt."""
    share = 1.0 if p.aversion_form == "utility" else 0.5
    return p.risk_tolerance or tuple(share / each for each in p.risk_aversion or ())


def check_cash(p: Parameters, reason: str, *others: str) -> None:
    """Refuse cash unless a target, or one of the `others` parameters, says how much to hold."""
    names = ("target_return", *others)
    if p.cash and all(getattr(p, name) is None for name in names):
        raise ParameterError(
            f"With `cash` and `{p.weighting.choice}`, {reason}.",
            f"Set {' or '.join(f'`{name}`' for name in names)}, or leave out `cash`.",
        )


def refuse(p: Parameters, reason: str, *names: str) -> None:
    """Refuse the first of some parameters that is set, since the weighting cannot obey it."""
    for name in names:
        if getattr(p, name) != type(p).model_fields[name].default:
            raise ParameterError(
                f"`{p.weighting.choice}` cannot take `{name}`: {reason}.",
                "Leave it out, or choose another `optimizer`.",
            )


def conditions(p: Parameters) -> list[tuple[str, bool, str]]:
    """Return when the parameters that qualify a tolerance have an effect."""
    return [
        ("aversion_form", bool(p.risk_aversion), "without `risk_aversion`"),
        ("best_row", len(tolerances(p)) > 1, "no-list"),
    ]
