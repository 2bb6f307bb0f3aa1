"""Which sections and exhibits each placeholder stands for, so that none is shown twice."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from semifolio.document.model import Equation, Figure, Paper, Table
from semifolio.document.weaving.scanning import Placeholder, placeholders
from semifolio.errors import DocumentError, did_you_mean

Exhibit = Table | Figure | Equation
Part = str | Exhibit

_NAMES = "`semifolio names` lists those that it has."


@dataclass(frozen=True)
class Names:
    """What a paper answers to."""

    paper: Paper
    exhibits: dict[str, Exhibit]

    @classmethod
    def of(cls, paper: Paper) -> Names:
        """Index a paper's exhibits."""
        exhibits: list[Exhibit] = [*paper.tables, *paper.figures, *paper.equations]
        return cls(paper, {each.name: each for each in exhibits})

    def own(self, name: str, study: str = "") -> str:
        """Return the paper's own name for a section or an exhibit, which may be of one `study`."""
        known = {*self.paper.sections, *self.exhibits, *self.paper.aliases}
        if study and f"{study}.best.sharpe" not in self.paper.values:
            studies = {key.partition(".")[0] for key in self.paper.values if ".best." in key}
            raise DocumentError(
                f"There is no study called '{study}'.{did_you_mean(study, studies)}",
                "Name one of those under `studies:`.",
            )
        name = f"{name}-{study}" if f"{name}-{study}" in known else name
        if name not in known:
            raise DocumentError(
                f"This study has no section, table, figure or equation called '{name}'."
                + did_you_mean(name, known),
                _NAMES,
            )
        return self.paper.aliases.get(name, name)

    def value(self, name: str) -> str:
        """Return a value as Markdown."""
        if name not in self.paper.values:
            near = did_you_mean(name, self.paper.values)
            raise DocumentError(f"This study has no value called '{name}'.{near}", _NAMES)
        return self.paper.values[name]


def outline(names: Names, written: Sequence[Placeholder], cited: Iterable[str]) -> list[list[Part]]:
    """Return the prose and exhibits of each of the author's placeholders."""
    typed = [(name, each.study) for each in written for name in each.show]
    for name, _ in (each for index, each in enumerate(typed) if each in typed[:index]):
        raise DocumentError(f"'{name}' is placed twice.", "Remove one of its placeholders.")
    placed = {names.own(*each) for each in typed}
    requested = {names.paper.aliases.get(label, label) for label in cited}
    appended: set[str] = set()
    done: set[str] = set()

    def expand(at: Placeholder, hidden: set[str], depth: int, appendix: bool) -> Iterator[Part]:
        hidden = hidden | {names.own(name, at.study) for name in at.hide}
        for name in (names.own(name, at.study) for name in at.show):
            elsewhere = name in placed or (name in appended and not appendix)
            if name in hidden or name in done or (depth and elsewhere):
                continue
            if at.on_request and name not in requested:
                continue
            done.add(name)
            if name in names.exhibits:
                yield names.exhibits[name]
                continue
            text, start = names.paper.sections[name], 0
            for inner in placeholders(text):
                yield text[start : inner.start]
                yield from expand(inner, hidden, depth + 1, appendix or _is_appendix(name))
                start = inner.end
            yield text[start:]

    for each in written:
        hidden = {names.own(name, each.study) for name in each.hide}
        appended |= set(_appended(names, each, hidden, set(), inside=False))
    return [list(expand(each, set(), 0, appendix=False)) for each in written]


def _is_appendix(name: str) -> bool:
    return name.partition("-")[0] == "appendix"


def _appended(
    names: Names, at: Placeholder, hidden: set[str], above: set[str], *, inside: bool
) -> Iterator[str]:
    """Yield the exhibits that an appendix shows. They leave the other sections."""
    for name in {names.own(name, at.study) for name in at.show} - hidden - above:
        if inside and name in names.exhibits:
            yield name
        for inner in placeholders(names.paper.sections.get(name, "")):
            within = inside or _is_appendix(name)
            yield from _appended(names, inner, hidden, above | {name}, inside=within)
