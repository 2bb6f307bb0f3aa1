"""Keep the best stock of each sector."""

from typing import TYPE_CHECKING, Literal

from semifolio.catalogue import File, Screen, setting
from semifolio.errors import ParameterError

if TYPE_CHECKING:
    from semifolio.parameters import Parameters


class Settings:
    sectors: File | None = setting(
        None,
        "A table with the columns `ticker` and `sector`",
        "Tabel dengan kolom `kode` dan `sektor`",
        shown="the Indonesia Stock Exchange's",
    )
    sector_best: Literal["mean", "sharpe"] = setting(
        "mean", "What makes a stock its sector's best", "Dasar pemilihan saham terbaik tiap sektor"
    )


METHOD = Screen("one-per-sector", settings=(Settings,), needs_prices=False)


def check(p: Parameters) -> None:
    if p.currency != "IDR" and not p.sectors:
        raise ParameterError(
            f"Semifolio knows only Jakarta's sectors, and `currency` is {p.currency}.",
            "Set `sectors` to a table with the columns ticker and sector.",
        )
