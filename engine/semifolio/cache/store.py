"""The cache on disk. An entry appears in one step and is never rewritten, so readers need no lock.

Its name is the study's key, then a hash of the files that the study read. Those include
downloads, whose names are known only afterwards.
"""

import hashlib
import json
import os
import shutil
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from semifolio.atomic import move, output_error, unused_name, write_file
from semifolio.cache.key import present_hash
from semifolio.market.inputs import InputFile

KEPT_ENTRIES = 30
# No render takes this long, so an entry left unused for so long has no reader.
IDLE_SECONDS = 3600

_MANIFEST = "entry.json"


@dataclass(frozen=True)
class Entry:
    """A staged paper, the files that it was computed from, and whatever facts were kept with it."""

    folder: Path
    inputs: tuple[InputFile, ...]
    facts: Mapping[str, Any]


@dataclass(frozen=True)
class Cache:
    """The entries in `folder`."""

    folder: Path

    @classmethod
    def of(cls, project: Path) -> Cache:
        """Return a project's cache, which Git is told to ignore."""
        folder = project / ".semifolio"
        if not os.path.isfile(folder / ".gitignore"):  # noqa: PTH113 (never raises)
            write_file(folder / ".gitignore", "*\n")
        return cls(folder)

    def find(self, key: str) -> Entry | None:
        """Return the entry of `key` whose inputs are still as they were."""
        for folder in self.folder.glob(f"{key}-*"):
            entry = self._open(folder)
            if entry and all(present_hash(each.path) == each.sha256 for each in entry.inputs):
                return entry
        return None

    def add(
        self,
        key: str,
        inputs: Sequence[InputFile],
        facts: Mapping[str, Any],
        fill: Callable[[Path], None],
    ) -> Entry:
        """Make an entry from the files that `fill` writes into a folder, and from plain `facts`."""
        read = [(each.role, str(each.path), each.sha256) for each in inputs]
        folder = self.folder / f"{key}-{hashlib.sha256(json.dumps(read).encode()).hexdigest()[:8]}"
        draft = unused_name(self.folder)
        try:
            fill(draft)
            paths = (path for path in draft.rglob("*") if path.is_file())
            files = {path.relative_to(draft).as_posix(): present_hash(path) for path in paths}
            manifest = {"files": files, "inputs": read, "facts": facts}
            write_file(draft / _MANIFEST, json.dumps(manifest))
            self._settle(draft, folder)
        except OSError as error:
            raise output_error(folder, error) from error
        finally:
            shutil.rmtree(draft, ignore_errors=True)
        self._prune()
        return Entry(folder, tuple(inputs), facts)

    @property
    def lock_file(self) -> Path:
        """The file by which the renders of one project take turns."""
        return self.folder / ".lock"

    def _settle(self, draft: Path, folder: Path) -> None:
        # At any moment, another render may finish the same study first.
        if folder.exists():
            if self._open(folder):
                return
            self._discard(folder)
        try:
            move(draft, folder)
        except OSError:
            if not self._open(folder):
                raise

    def _open(self, folder: Path) -> Entry | None:
        """Mark an entry as in use, and return it unless it is damaged."""
        with suppress(OSError):
            os.utime(folder)
        with suppress(OSError, ValueError, LookupError, TypeError, AttributeError):
            manifest = json.loads((folder / _MANIFEST).read_bytes())
            if all(present_hash(folder / name) == sha for name, sha in manifest["files"].items()):
                inputs = (InputFile(role, Path(at), sha) for role, at, sha in manifest["inputs"])
                return Entry(folder, tuple(inputs), manifest["facts"])
        return None

    def _prune(self) -> None:
        """Drop the least recently used entries, and drafts that a killed render left."""
        with suppress(OSError):  # Another render is pruning too.
            used = {each: each.stat().st_mtime for each in self.folder.glob(f"{'?' * 16}-*")}
            surplus = sorted(used, key=used.__getitem__)[:-KEPT_ENTRIES]
            for folder in (*surplus, *self.folder.glob(".*.part")):
                if time.time() - folder.stat().st_mtime > IDLE_SECONDS:
                    self._discard(folder)

    def _discard(self, folder: Path) -> None:
        # Renamed first, so that nobody finds half of it.
        aside = unused_name(self.folder)
        with suppress(FileNotFoundError):
            move(folder, aside)
            shutil.rmtree(aside, ignore_errors=True)
