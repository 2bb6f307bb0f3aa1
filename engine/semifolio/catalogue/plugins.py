"""Run a method's code from outside Semifolio: a project's file, or a package's entry point."""

import hashlib
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import import_module
from importlib.machinery import SourceFileLoader
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from traceback import extract_tb
from types import ModuleType
from typing import Any

from semifolio.errors import ParameterError, SemifolioError, did_you_mean
from semifolio.plain_yaml import read_text

GROUP = "semifolio.methods"


def installed() -> dict[str, str]:
    """Return the module behind each method that a package offers. Nothing is run."""
    from importlib.metadata import entry_points

    return {each.name: each.module for each in entry_points(group=GROUP)}


def run(source: Path | str) -> ModuleType:
    """Return the plugin's module. A file is run again only when its text has changed."""
    if isinstance(source, str):
        if source not in (offered := installed()):
            raise ParameterError(
                f"No installed package offers the method {source}.{did_you_mean(source, offered)}",
                "Install it, or name a file that ends in .py in `plugins`.",
            )
        with _blamed(source):
            return import_module(offered[source])
    text = read_text(source, ParameterError)
    name = f"semifolio_plugin_{hashlib.sha256(f'{source}{text}'.encode()).hexdigest()[:16]}"
    if name not in sys.modules:
        spec = spec_from_file_location(name, source, loader=SourceFileLoader(name, str(source)))
        assert spec
        # Dataclasses look for their module in sys.modules.
        module = sys.modules[name] = module_from_spec(spec)
        try:
            with _blamed(source):
                exec(compile(text, source, "exec"), module.__dict__)
        except SemifolioError:
            del sys.modules[name]
            raise
    return sys.modules[name]


def guarded(function: Callable[..., Any], module: str) -> Callable[..., Any]:
    """Return a plugin's function, which fails with the file and line of its fault."""

    def call(*arguments: object) -> Any:
        with _blamed(sys.modules[module].__file__ or module):
            answer = function(*arguments)
            return list(answer) if isinstance(answer, Iterator) else answer

    return call


@contextmanager
def _blamed(source: Path | str) -> Iterator[None]:
    """A plugin is its author's code, so whatever it raises is theirs to mend."""
    try:
        yield
    except SemifolioError:
        raise
    except Exception as error:
        lines = [f.lineno for f in extract_tb(error.__traceback__) if f.filename == str(source)]
        where = f", line {lines[-1]}" if lines else ""
        raise ParameterError(
            f"The plugin {source}{where} failed: {type(error).__name__}: {error}.",
            "Mend it, or leave it out of `plugins`.",
        ) from error
