"""Prior returns blended with views, after Black and Litterman."""

from typing import TYPE_CHECKING, Annotated, Literal

from semifolio.catalogue import Number, Read, Weighting, setting, values
from semifolio.errors import ParameterError
from semifolio.methods.weightings.black_litterman.views import read_views
from semifolio.methods.weightings.settings import refuse

if TYPE_CHECKING:
    from semifolio.parameters import Parameters

Pairs = tuple[tuple[str, float], ...]


def _market_weights(value: object) -> Pairs:
    found = values.by_ticker(value, "{BBCA: 1200, TLKM: 300}")
    if min(size for _, size in found) <= 0:
        raise ValueError("Give each stock a weight, or a market value, above zero.")
    return found


class Settings:
    views: Annotated[Pairs, Read(read_views)] | None = setting(
        None,
        "Expected returns per period, such as `{BBCA: 0.1%, BBRI - BMRI: 0.05%}`",
        "Pandangan atas expected return per periode, misalnya `{BBCA: 0.1%, BBRI - BMRI: 0.05%}`",
        shown="each stock's sample mean",
    )
    prior: Literal["capm", "market", "equal", "minimum-variance"] = setting(
        "capm",
        "The returns before any view: the CAPM's, or those at which some weights are optimal",
        "Return sebelum ada pandangan: menurut CAPM, atau yang membuat suatu bobot menjadi optimal",
    )
    market_weights: Annotated[Pairs, Read(_market_weights)] | None = setting(
        None,
        "Each stock's market value or weight, in any one unit. They imply `prior: market`.",
        "Kapitalisasi atau bobot pasar setiap saham, satuannya bebas; berlaku `prior: market`.",
    )
    market_aversion: Number = setting(
        2.5,
        "The risk aversion δ. A single `risk_aversion` sets it too.",
        "Koefisien penghindaran risiko δ. Satu nilai `risk_aversion` juga mengaturnya.",
        gt=0, le=1e6,
    )  # fmt: skip
    posterior_risk: bool = setting(
        False,
        "Add the doubt about the means to the covariance matrix",
        "Tambahkan ketidakpastian rata-rata ke matriks kovarians",
    )
    prior_scale: Number = setting(
        0.05,
        "τ, the doubt about the prior. It moves the weights only with `posterior_risk`.",
        "τ, yaitu ketidakpastian prior. Bobot hanya terpengaruh jika `posterior_risk` aktif.",
        gt=0, le=1,
    )  # fmt: skip


METHOD = Weighting(
    "black-litterman",
    settings=(Settings,),
    minimises="stdev",
    covariance=True,
    downside=False,
    seeks_return=True,
)


def imply(given: dict[str, object]) -> None:
    if "market_weights" in given:
        given.setdefault("prior", "market")
    is_single = values.is_number(given.get("risk_aversion"))
    if given.get("optimizer") == METHOD.name and is_single and "market_aversion" not in given:
        given["market_aversion"] = given.pop("risk_aversion")


def check(p: Parameters) -> None:
    refuse(p, "its expected returns are not the sample's", "target_return")
    if p.prior == "market" and not p.market_weights:
        raise ParameterError(
            "`prior: market` needs the market's weights.",
            "Set `market_weights`, such as {BBCA: 1200, TLKM: 300}.",
        )


def conditions(p: Parameters) -> list[tuple[str, bool, str]]:
    return [
        ("market_weights", p.prior == "market", "without `prior: market`"),
        ("market_aversion", p.prior != "capm" or p.cash, "capm-prior"),
    ]
