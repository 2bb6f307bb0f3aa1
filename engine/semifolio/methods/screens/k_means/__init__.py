"""Group the stocks around means, and keep the best of each group."""

from typing import TYPE_CHECKING

from semifolio.catalogue import Screen
from semifolio.errors import ParameterError
from semifolio.methods.screens import clustering

if TYPE_CHECKING:
    from semifolio.parameters import Parameters

METHOD = Screen(
    "k-means",
    settings=(clustering.Settings,),
    family=clustering.__name__,
    needs_ratios=True,
    computes=clustering.COMPUTED,
)


def check(p: Parameters) -> None:
    if p.distance != "euclidean":
        others = " or ".join(each.name for each in p.catalogue.owners("dtw_step"))
        raise ParameterError(
            f"K-means cannot use `distance: {p.distance}`: a mean is the best centre only for "
            "squared Euclidean distances.",
            f"Set `method` to {others}, or leave out `distance`.",
        )
    clustering.check(p)
