"""Join the stocks into a tree, cut it, and keep the best of each branch."""

from typing import TYPE_CHECKING, Literal

from semifolio.catalogue import Screen, setting
from semifolio.errors import ParameterError
from semifolio.methods.screens import clustering

if TYPE_CHECKING:
    from semifolio.parameters import Parameters


class Settings:
    linkage: Literal["ward", "average", "complete", "single", "centroid"] = setting(
        "ward", "The distance between two clusters", "Jarak antara dua klaster"
    )


METHOD = Screen(
    "hierarchical",
    settings=(clustering.Settings, clustering.Warping, Settings),
    family=clustering.__name__,
    needs_ratios=True,
    computes=clustering.COMPUTED,
)


def check(p: Parameters) -> None:
    if p.linkage == "centroid" and p.distance != "euclidean":
        raise ParameterError(
            f"`linkage: centroid` needs Euclidean distances, and `distance` is {p.distance}.",
            "Set `linkage: average`, or leave out `distance`.",
        )
    clustering.check(p)
