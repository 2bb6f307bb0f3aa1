"""The least mean absolute deviation, after Konno and Yamazaki."""

from typing import TYPE_CHECKING, Annotated, Literal

from semifolio.catalogue import Read, Weighting, setting, values
from semifolio.errors import ParameterError
from semifolio.methods.weightings.settings import check_cash

if TYPE_CHECKING:
    from semifolio.parameters import Parameters


def _min_return(value: object) -> str | float:
    if str(value).lower() in ("average", "mean"):
        return "average"
    if not values.is_number(value):
        raise ValueError("Write a return per period, such as 0.05%, or `average`.")
    return values.rate(value)


class Settings:
    mad_form: Literal["portfolio", "per-stock"] = setting(
        "portfolio",
        "Minimise the portfolio's own deviation, or the weighted sum of each stock's",
        "Minimumkan MAD portofolio, atau jumlah tertimbang MAD setiap saham",
    )
    min_return: Annotated[Literal["average"] | float, Read(_min_return)] | None = setting(
        None,
        "The least expected return per period, or `average` for the mean of the stocks' means",
        "Expected return minimal per periode, atau `average` untuk rata-rata dari rata-rata saham",
    )


METHOD = Weighting(
    "mad",
    settings=(Settings,),
    minimises="stdev",
    covariance=True,
    downside=False,
    has_matrix=False,
)


def check(p: Parameters) -> None:
    check_cash(p, "cash alone has the least deviation", "min_return")
    if p.min_return is not None and p.target_return is not None:
        raise ParameterError("Both `min_return` and `target_return` set the return.", "Keep one.")
    if p.mad_form == "per-stock" and p.short_sales:
        raise ParameterError(
            "`mad_form: per-stock` would count a short sale as negative risk.",
            "Leave out `short_sales`, or set `mad_form: portfolio`.",
        )
