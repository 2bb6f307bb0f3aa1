"""What Quarto asks for: one document in one format."""

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from semifolio.errors import DocumentError
from semifolio.resources import project_of

# A project keeps its copy of the engine while the package is upgraded.
PROTOCOL = 1

_FAMILIES = {"html4": "html", "html5": "html", "pdf": "latex"}


@dataclass(frozen=True)
class Order:
    """`markdown` has its includes and cell outputs; `format` is Quarto's merged settings.

    `flags` are those of the command line, which was typed in `typed_in`. `chapters` are a book's.
    """

    source: Path
    markdown: str
    format: dict[str, Any]
    params: dict[str, Any]
    cell_parameters: list[str]
    flags: dict[str, Any]
    typed_in: Path
    figures: str
    output: Path
    scratch: Path
    resources: Path
    project_type: str
    chapters: tuple[Path, ...]

    @classmethod
    def of(cls, sent: dict[str, Any]) -> Order:
        """Read the engine's message."""
        if sent.pop("protocol", None) != PROTOCOL:
            raise DocumentError(
                "This project's Quarto extension is newer than the installed Semifolio.",
                "Upgrade Semifolio.",
            )
        folders = {key: Path(sent[key]) for key in ("typed_in", "output", "scratch", "resources")}
        source, *chapters = (
            Path(each).parent.resolve() / Path(each).name
            for each in (sent["source"], *sent["chapters"])
        )
        markdown = sent["markdown"].lstrip("\ufeff").replace("\r\n", "\n")
        read: dict[str, Any] = {"source": source, "chapters": tuple(chapters), "markdown": markdown}
        return cls(**{**sent, **folders, **read})

    @cached_property
    def project(self) -> Path:
        """The project's folder."""
        return project_of(self.source.parent)

    @cached_property
    def options(self) -> dict[str, Any]:
        """Every setting that has a value, wherever Quarto keeps it."""
        groups = [self.format[key] for key in ("render", "execute", "pandoc", "metadata")]
        groups.append(self.flags.get("pandocMetadata", {}))
        return {key: value for each in groups for key, value in each.items() if value is not None}

    @cached_property
    def writer(self) -> str:
        """Pandoc's writer, with `html` and `latex` under one name each."""
        name = re.split(r"[+-]", self.format["pandoc"].get("to") or "html")[0]
        return _FAMILIES.get(name, name)

    @property
    def extension(self) -> str:
        """The extension that the format is from, unless it is Quarto's own for a Typst book."""
        name = str(self.format["identifier"].get("extension-name") or "").rpartition("/")[2]
        return "" if name == "orange-book" else name

    @property
    def is_ours(self) -> bool:
        """Whether the format is one of Semifolio's."""
        return self.extension == "semifolio"

    def listed(self, key: str) -> list[Any]:
        """Return a setting that may be absent, one value or several."""
        value = self.options.get(key) or []
        return value if isinstance(value, list) else [value]
