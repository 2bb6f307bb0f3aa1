"""One name for everything that decides a study's paper, short of its downloads."""

import hashlib
import json
import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from glob import escape
from io import FileIO
from pathlib import Path

import semifolio
from semifolio.market.inputs import fingerprint
from semifolio.parameters import Parameters
from semifolio.reading import folder_files
from semifolio.resources import DATA, template_folders

# Folders that a wheel carries inside the package.
_CARRIED = {"data", "templates", "reports", "_extensions"}


def study_key(p: Parameters, project: Path) -> str:
    """Hash the parameters, the files that they name, and all code, templates and shipped data.

    Files count by content, since a copy or a clock can leave a changed file's time as it was.
    """
    files = [*_named_files(p), *_plugin_files(p)]
    hashes = [_own_hash(project), *((path, present_hash(path)) for path in files)]
    facts = [dict(p), sys.version, _libraries(), hashes]
    return hashlib.sha256(json.dumps(facts, default=str).encode()).hexdigest()[:16]


def present_hash(path: Path) -> str | None:
    """Return a file's hash, or None if it cannot be read: its reader will explain why."""
    try:
        return fingerprint(path) if path.is_file() else None
    except OSError:
        return None


def _named_files(p: Parameters) -> Iterator[Path]:
    for _, value in p:
        for each in value if isinstance(value, tuple) else (value,):
            if isinstance(each, Path):
                yield from folder_files(each) if each.is_dir() else (each,)


def _own_hash(project: Path) -> str:
    """Hash the package, the templates and the shipped data: hundreds of small files."""
    # In a checkout, the project's downloads lie among the shipped data.
    shipped = (each for each in sorted(DATA.iterdir()) if each.name != "snapshots")
    package, digest = Path(semifolio.__file__).resolve().parent, hashlib.sha256()
    for top in (package, *template_folders(project), *shipped):
        for folder, inner, names in os.walk(top):
            # Bytecode appears as the first study runs, and must not make the second a new one.
            inner[:] = sorted(set(inner) - _CARRIED - {"__pycache__"} if top == package else inner)
            # Making a Path of each would cost as much as reading it.
            for path in (f"{folder}{os.sep}{name}" for name in sorted(names)):
                with suppress(OSError), FileIO(path) as file:
                    digest.update(os.fsencode(path) + hashlib.sha256(file.readall()).digest())
    return digest.hexdigest()


def _plugin_files(p: Parameters) -> Iterator[Path]:
    """A plugin's prose and references lie in its folder, or beside it under its name."""
    for code in p.catalogue.code:
        yield from sorted(
            code.parent.glob("*.*" if code.stem == "__init__" else f"{escape(code.stem)}.*")
        )


def _libraries() -> list[str]:
    """Installers name these folders by package and version; listing them beats opening them."""
    return sorted({each.name for folder in sys.path for each in Path(folder).glob("*.*-info")})
