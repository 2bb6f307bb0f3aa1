"""Keep the stocks of the least correlated pairs."""

from typing import TYPE_CHECKING, Literal

from semifolio.catalogue import Count, Screen, setting
from semifolio.errors import ParameterError

if TYPE_CHECKING:
    from semifolio.parameters import Parameters


class Settings:
    pairs: Count = setting(
        3, "How many pairs to take", "Banyaknya pasangan yang diambil", ge=1, le=1000
    )
    coefficient: Literal["pearson", "spearman"] = setting(
        "pearson", "The coefficient of correlation", "Koefisien korelasi"
    )
    each_pair: bool = setting(
        False,
        "Make each pair a candidate, in place of one portfolio of them all",
        "Menjadikan setiap pasangan satu kandidat, bukan satu portofolio dari semuanya",
    )


METHOD = Screen("low-correlation", settings=(Settings,), heeds="correlation")


def check(p: Parameters) -> None:
    if p.each_pair and p.screen.name != METHOD.name:
        raise ParameterError(
            "`each_pair` forms the candidates, which only the last screen in `method` can do.",
            f"Put {METHOD.name} last, or leave out `each_pair`.",
        )
