"""The record as JSON. Every release must open every earlier format: see docs/commands.md."""

import json
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from semifolio.errors import DataError
from semifolio.parameters.model import RULES
from semifolio.plain_yaml import read_text

# Format 2 adds `rules`.
FORMAT = 2


class Input(BaseModel):
    """A file that the study read, with its path from the report's folder."""

    model_config = ConfigDict(frozen=True)

    role: str
    path: str
    sha256: str


class Record(BaseModel):
    """`parameters` holds every parameter; `overrides` those that the command line set, as typed.

    `rules` is the edition of the rules and shipped facts under which the results were computed.
    Of a report with several studies it holds each in `studies`, and is itself the first one's.
    """

    model_config = ConfigDict(frozen=True)

    parameters: dict[str, Any]
    overrides: dict[str, Any]
    inputs: tuple[Input, ...]
    versions: dict[str, str]
    results: dict[str, Any]
    rules: int = Field(default=RULES, ge=1, le=RULES)
    studies: dict[str, Record] = {}


def record_path(source: Path) -> Path:
    """Return where a report's record belongs."""
    return source.with_name(f"{source.stem}.record.json")


def dumps(record: Record) -> str:
    """Return the same text for the same study, whenever it is made."""
    content = record.model_dump(exclude_defaults=True)
    return (
        json.dumps({"format": FORMAT, "rules": record.rules, **content}, indent=1, allow_nan=False)
        + "\n"
    )


def load(path: Path) -> Record:
    """Read a record of this release or an earlier one."""
    if not path.is_file():
        raise DataError(f"There is no record {path}.", "Render the report to write one.")
    try:
        content = json.loads(read_text(path, DataError))
        if content["format"] > FORMAT:
            raise DataError(
                f"The record {path.name} has format {content['format']}, and this version of "
                f"Semifolio reads formats up to {FORMAT}.",
                "Upgrade Semifolio.",
            )
        rules = content["rules"] if content["format"] > 1 else 1
        if rules > RULES:
            raise DataError(
                f"The record {path.name} follows rules that are newer than this version's.",
                "Upgrade Semifolio.",
            )
        record = Record.model_validate(content | {"rules": rules})
        if any("best" not in each.results for each in (record, *record.studies.values())):
            raise KeyError("best")
    except (ValidationError, ValueError, LookupError, TypeError, RecursionError) as error:
        raise damaged(path) from error
    return record


def damaged(path: Path, cause: str = "") -> DataError:
    """The error for a record that no render could have written."""
    return DataError(
        f"The record {path} is damaged. {cause}".rstrip(),
        "Restore it from your backup, or render the report to write a new one.",
    )
