"""The methods that a study may use: ours, and those that its report names."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, cached_property
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

from semifolio.catalogue import plugins
from semifolio.catalogue.method import Method, Risk, Screen, Section, Weighting
from semifolio.catalogue.settings import Setting
from semifolio.errors import ParameterError

_NEEDED: dict[type[Method], str] = {Screen: "screen", Weighting: "solve", Risk: "tail", Section: ""}


@dataclass(frozen=True)
class Catalogue:
    """`added` are the methods that came from `sources`: files, or names of entry points."""

    sources: tuple[Path | str, ...]
    added: tuple[Method, ...]

    def __reduce__(self) -> tuple[Any, ...]:
        return load, (self.sources,)

    @cached_property
    def methods(self) -> tuple[Method, ...]:
        """Every method, ours first."""
        return (*_shipped(), *self.added)

    @cached_property
    def settings(self) -> dict[str, Setting]:
        """The methods' own parameters."""
        return {each.name: each for method in self.methods for each in method.declared}

    @property
    def code(self) -> list[Path]:
        """The plugins' own Python files."""
        return [Path(import_module(each.module).__file__ or "") for each in self.added]

    def of[M: Method](self, kind: type[M]) -> dict[str, M]:
        """Return the methods of one kind by name."""
        return {each.name: each for each in self.methods if isinstance(each, kind)}

    def owners(self, name: str) -> list[Method]:
        """Return the methods that declare a parameter."""
        return [each for each, names in self._declared if name in names]

    @cached_property
    def _declared(self) -> list[tuple[Method, set[str]]]:
        return [(each, {setting.name for setting in each.declared}) for each in self.methods]


def load(sources: Iterable[Path | str] = (), chosen: Iterable[str] = ()) -> Catalogue:
    """Run the plugins in `sources`, and any installed one that offers a `chosen` name."""
    sources = tuple(sources)
    catalogue = Catalogue(sources, ())
    for source in sources:
        catalogue = Catalogue(sources, (*catalogue.added, _added(source, catalogue)))
    unknown = set(chosen) - {each.name for each in catalogue.methods}
    offered = sorted(unknown & plugins.installed().keys() - set(sources)) if unknown else ()
    return load((*sources, *offered)) if offered else catalogue


@cache
def _shipped() -> tuple[Method, ...]:
    packages = [import_module(f"semifolio.methods.{kind.kind}") for kind in _NEEDED]
    names = (f"{each.__name__}.{folder}" for each in packages for folder in each.FOLDERS)
    return tuple(_declared(import_module(name)) for name in names)


@cache
def _declared(module: ModuleType) -> Method:
    method: Method = module.METHOD
    return replace(method, module=module.__name__)


def _added(source: Path | str, catalogue: Catalogue) -> Method:
    module = plugins.run(source)
    if type(getattr(module, "METHOD", None)) not in _NEEDED:
        raise ParameterError(
            f"The plugin {source} declares no method.",
            'Give it a line such as METHOD = Screen("my-screen").',
        )
    method = _declared(module)
    if (needed := _NEEDED[type(method)]) and not method.hook(needed):
        raise ParameterError(f"The plugin {source} has no function `{needed}`.", "Add it.")
    if isinstance(method, Section) and not method.declared:
        raise ParameterError(f"The section of {source} has no switch.", "Declare a setting.")
    taken = [method.name] if method.name in catalogue.of(type(method)) else []
    taken += [s.name for s in method.declared if catalogue.settings.get(s.name, s) is not s]
    if taken:
        raise ParameterError(f"The plugin {source} redefines `{taken[0]}`.", "Rename it there.")
    return method
