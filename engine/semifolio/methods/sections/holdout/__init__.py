"""Hold the best portfolio through a later period."""

from typing import TYPE_CHECKING

from semifolio.catalogue import Day, Section, setting
from semifolio.errors import ParameterError
from semifolio.methods.sections import backtest

if TYPE_CHECKING:
    from semifolio.parameters import Parameters


class Settings:
    holdout_end: Day | None = setting(
        None,
        "Hold the portfolio from `end` to this date",
        "Simpan portofolio dari `end` sampai tanggal ini",
    )


METHOD = Section("holdout", settings=(Settings,), family=backtest.__name__)


def check(p: Parameters) -> None:
    if not (p.end and p.end < p.holdout_end):
        raise ParameterError(
            f"The hold-out period runs from `end` to `holdout_end` ({p.holdout_end}).",
            "Set `end` to an earlier date.",
        )
