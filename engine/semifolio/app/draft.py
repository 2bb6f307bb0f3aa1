"""The study being edited: a report as it is on disk now, and the form's changes to it."""

import os
import re
import shutil
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from semifolio.app.files import is_inside
from semifolio.app.header import Value, edited
from semifolio.atomic import replacing
from semifolio.commands.new import equip_project, study_text
from semifolio.commands.reports import values_of
from semifolio.commands.settings import layers_of, shared_layers
from semifolio.errors import DataError, DocumentError, OutputError
from semifolio.parameters.parsing import anchored, read_values
from semifolio.parameters.sources import declared, front_matter, overlaid
from semifolio.reading.folders import folder_files
from semifolio.resources import project_of

_NAME = re.compile(r'[^\x00-\x1f<>:"|?*\\/._ ][^\x00-\x1f<>:"|?*\\/]{0,80}')
_MARKUP = re.compile(r"([\\`*_$\[\]<>@~^&{}])")


@dataclass(frozen=True)
class Order:
    """A report's `content`, the hidden file to read it from, and the language of the page."""

    content: bytes
    stand_in: Path
    stem: str
    lang: str


class Draft:
    """Values are text as typed, with paths from the report's folder. None is the default."""

    def __init__(self, source: Path) -> None:
        self.source, self.project = source, project_of(source.parent)
        self.is_new = not source.exists()
        self.changes: dict[str, Value] = {}
        # For a new report alone: its title, its author, and the language that it starts in.
        self.front: dict[str, str] = {}
        self.lang = "en"
        # The engine reads the report from here, so a preview is of exactly what would be saved.
        self.stand_in = source.with_name(f".semifolio-draft-{os.getpid()}.qmd")
        self._content = b""
        self.saved: dict[str, Value] = {}
        self._inherited: dict[str, Value] = {}
        self.refresh()

    @classmethod
    def open(cls, report: Path | None) -> Draft:
        """Open a report, or begin one under that name or the first that is free."""
        if report is None:
            names = (Path("study.qmd" if n == 1 else f"study-{n}.qmd") for n in count(1))
            report = next(name for name in names if not os.path.lexists(name))
        if report.suffix.lower() != ".qmd" or not report.parent.is_dir() or report.is_dir():
            raise DocumentError(
                f"{report} is not a report in a folder that exists.",
                "Name a .qmd file, or none to begin a study in this folder.",
            )
        return cls(report.resolve())

    @property
    def values(self) -> dict[str, Value]:
        """The parameters that are set, by the project, the report or the form."""
        started: dict[str, Value] = {"lang": self.lang} if self.is_new else {}
        found = started | self.saved | self.changes
        return {name: value for name, value in found.items() if value is not None}

    def change(self, values: Mapping[str, Value]) -> None:
        """Choosing stocks or data in one way puts the other way aside."""
        kept = overlaid(self.values, values)
        displaced = {name: None for name in self.values if name not in kept}
        for name, value in {**displaced, **values}.items():
            self.changes[name] = value
            if value == self.saved.get(name):
                del self.changes[name]

    def refresh(self) -> list[str]:
        """Take in edits made elsewhere. Return the form's changes that gave way to them."""
        before = self.saved
        content = b"" if self.is_new else self._read()
        shared = shared_layers(self.source, self.project)
        self._inherited = self._typed(values_of(shared))
        layers = shared if self.is_new else layers_of(self.source, self.project)
        self.saved, self._content = self._typed(values_of(layers)), content
        own = {} if self.is_new else declared(front_matter(self.source), self.source)
        if "benchmark" in own and "benchmark" not in anchored(own, self.source.parent):
            # `benchmark: zero` means `downside: zero`, but must be changed where it is written.
            self.saved["benchmark"] = self.saved["downside"]
            if "downside" not in own:
                del self.saved["downside"]
        moved = [name for name in self.changes if self.saved.get(name) != before.get(name)]
        return [name for name in moved if self.changes.pop(name) != self.saved.get(name)]

    def is_stale(self) -> bool:
        """Return whether the report has been edited elsewhere since `refresh`."""
        return not self.is_new and self._read() != self._content

    def data_files(self) -> list[Path]:
        """Return the files in the project that the parameters name, those of folders too."""
        found = []
        for value in self.values.values():
            for text in value if isinstance(value, list) else [str(value)]:
                with suppress(OSError, ValueError, DataError):
                    if is_inside(path := self.source.parent / text, self.project):
                        found += folder_files(path) if path.is_dir() else [path] * path.is_file()
        return [file for file in found if is_inside(file, self.project)]

    def content(self) -> bytes:
        """Return the report as it would be saved."""
        content, changes = self._content, dict(self.changes)
        if self.is_new:
            p = read_values({"lang": self.values.get("lang", self.lang)}, self.source.parent)
            content = study_text(self.source, self.project, p, {}).encode()
            changes |= {key: _MARKUP.sub(r"\\\1", text) for key, text in self.front.items() if text}
        return edited(content, changes, frozenset(self._inherited))

    def rename(self, name: str) -> None:
        """Choose the file that a new report will be saved as."""
        stem = re.sub(r"(?i)\.qmd$", "", name.strip())
        if not _NAME.fullmatch(stem):
            raise OutputError(
                f"A report cannot be called '{name}'.",
                'Begin with a letter or a digit, and use none of \\ / < > : " | ? *.',
            )
        self.source = self.source.with_name(f"{stem}.qmd")

    def save(self) -> None:
        """Write the changes into the report, unless it is no longer as `refresh` found it."""
        content = self.content()
        if self.is_new or content != self._content:
            with replacing(self.source) as written:
                written.write_bytes(content)
                # As late as can be, so that an editor has next to no time to come between.
                if self.is_new and os.path.lexists(self.source):
                    raise OutputError(f"{self.source.name} already exists.", "Choose another name.")
                if self.is_stale():
                    raise OutputError(f"{self.source.name} has just been edited.", "Save again.")
                if not self.is_new:
                    self.source.open("r+b").close()  # A read-only file stays as it is.
                    shutil.copymode(self.source, written)
        if self.is_new:
            equip_project(self.project)
        self.is_new, self.changes = False, {}
        self.refresh()

    def relative(self, path: Path) -> str:
        """Return a path as the report writes it."""
        if not is_inside(path, self.project):
            return str(path)
        return Path(os.path.relpath(path, self.source.parent)).as_posix()

    def _read(self) -> bytes:
        try:
            return self.source.read_bytes()
        except OSError as error:
            raise DocumentError(
                f"Cannot open {self.source.name}: {error.strerror}.",
                "Put the report back, or start the app again.",
            ) from None

    def _typed(self, values: Mapping[str, object]) -> dict[str, Value]:
        def text(value: object) -> str:
            return self.relative(value) if isinstance(value, Path) else str(value)

        return {
            name: [*map(text, value)] if isinstance(value, list) else text(value)
            for name, value in values.items()
            if value is not None
        }
