"""Results that show themselves, give their exhibits, and can be pickled."""

import copyreg
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING, Any

from semifolio.errors import DocumentError, did_you_mean
from semifolio.study import Result

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.figure import Figure

_MOST_NAMED = 5


def _read_only(items: dict[Any, Any]) -> MappingProxyType[Any, Any]:
    return MappingProxyType(items)


# A result's mappings are read-only views, which Python does not pickle unless it is told how.
copyreg.pickle(MappingProxyType, lambda view: (_read_only, (dict(view),)))


@dataclass(frozen=True, repr=False)
class Study(Result):
    """A `Result`, and the project whose templates word its exhibits."""

    project: Path = field(default_factory=Path.cwd)

    @classmethod
    def of(cls, result: Result, project: Path) -> Study:
        """Wrap a result."""
        parts = {each.name: getattr(result, each.name) for each in fields(Result) if each.init}
        return cls(**parts, project=project)

    @property
    def exhibits(self) -> tuple[str, ...]:
        """The names that `table` and `figure` take for this study."""
        from semifolio.notebook import exhibits

        return (*exhibits.tables(self, self.project), *exhibits.figures(self, self.project))

    def table(self, name: str) -> pd.DataFrame:
        """Return a table of the paper, such as `tbl-weights`, with its numbers unrounded."""
        from semifolio.notebook import exhibits

        return exhibits.table(self, self.project, name)

    def figure(self, name: str) -> Figure:
        """Draw a figure of the paper, such as `fig-sharpe`. Each call gives a new one."""
        from semifolio.notebook import exhibits

        return exhibits.figure(self, self.project, name)

    def __repr__(self) -> str:
        held = [f"{ticker} {weight:.1%}" for ticker, weight in self.best.holdings.items()]
        if len(held) > _MOST_NAMED:
            held[_MOST_NAMED:] = [f"{len(held) - _MOST_NAMED} more"]
        data = "published figures"
        if sample := self.sample:
            data = f"{self.parameters.frequency}, {self.first_day} to {sample.dates[-1]}"
        return (
            f"<Study of {len(self.stocks)} stocks ({data}): {', '.join(held)}; "
            f"Sharpe index {self.best.sharpe:.6f}; warnings: {len(self.warnings)}>"
        )

    def _repr_html_(self) -> str:
        from semifolio.notebook.display import study_html

        return study_html(self, self.project)


class Studies(Mapping[str, Study]):
    """The results of a report's `studies:`, by name. Exhibits are named as in its paper."""

    def __init__(self, studies: Mapping[str, Study]) -> None:
        self._studies = dict(studies)
        self._project = next(iter(studies.values())).project

    def __getitem__(self, name: str) -> Study:
        return self._studies[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._studies)

    def __len__(self) -> int:
        return len(self._studies)

    def table(self, name: str) -> pd.DataFrame:
        """Return `tbl-studies`, or a table of one study, such as `tbl-weights-half`."""
        from semifolio.notebook import exhibits

        shared = exhibits.shared_tables(self, self._project)
        if name in shared:
            return shared[name]
        study, own = self._owner(name, list(shared))
        return study.table(own)

    def figure(self, name: str) -> Figure:
        """Draw a figure of one study, such as `fig-sharpe-half`."""
        study, own = self._owner(name, [])
        return study.figure(own)

    def _owner(self, name: str, shared: list[str]) -> tuple[Study, str]:
        for each in sorted(self, key=len, reverse=True):
            if name.endswith(f"-{each}"):
                return self[each], name.removesuffix(f"-{each}")
        known = [*shared, *(f"{name}-{each}" for each in self)]
        raise DocumentError(
            f"These studies have no exhibit '{name}'.{did_you_mean(name, known)}",
            f"End the name with that of a study: {', '.join(self)}.",
        )

    def __repr__(self) -> str:
        return "\n".join(f"{name}: {study!r}" for name, study in self.items())

    def _repr_html_(self) -> str:
        from semifolio.notebook.display import studies_html

        return studies_html(self, self._project)
