"""The best portfolios of given sizes among all the study's stocks, whatever the screen kept."""

from typing import TYPE_CHECKING, Annotated

from semifolio.catalogue import Read, Section, setting, values
from semifolio.errors import ParameterError

if TYPE_CHECKING:
    from semifolio.parameters import Parameters


class Settings:
    subset_sizes: Annotated[tuple[int, ...], Read(values.counts)] | None = setting(
        None,
        "Search every portfolio of these sizes, such as `[3, 4]`",
        "Periksa semua portofolio dengan jumlah saham ini, misalnya `[3, 4]`",
    )


METHOD = Section("subsets", settings=(Settings,))


def check(p: Parameters) -> None:
    if not p.long_only:
        raise ParameterError(
            "The search of subsets solves only for weights between zero and `max_weight`.",
            "Leave out `subset_sizes`, or `short_sales`, `min_weight` and `cash`.",
        )
