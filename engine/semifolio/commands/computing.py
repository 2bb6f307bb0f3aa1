"""From a report to its staged paper, through the cache. A hit imports no numerical library."""

import hashlib
from collections.abc import Mapping
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from semifolio import record
from semifolio.atomic import write_file
from semifolio.cache import Cache, Entry, study_key
from semifolio.commands.console import is_tuned
from semifolio.commands.drawing import load_without_manuals
from semifolio.commands.reports import Report, blaming
from semifolio.document import stage
from semifolio.progress import step

if TYPE_CHECKING:
    from semifolio.document.model import Paper
    from semifolio.parameters import Parameters
    from semifolio.study import Result

# The name of a report's study when it has no other.
_ONLY = ""


@dataclass(frozen=True)
class Study:
    """A report and its cache entry. `results` are there only if they have just been computed."""

    report: Report
    entry: Entry
    results: Mapping[str, Result]

    def record(self) -> str:
        """Return the text of this report's record."""
        home, records = self.report.source.parent, {}
        for name, parameters in _studies(self.report).items():
            facts = self.entry.facts["studies"][name]
            inputs = [self.entry.inputs[index] for index in facts["inputs"]]
            records[name] = record.Record(
                parameters=record.portable_parameters(parameters, home),
                overrides=self.report.overrides,
                inputs=record.portable_inputs(inputs, home),
                versions=self.entry.facts["versions"],
                results=facts["results"],
            )
        first = next(iter(records.values()))
        return record.dumps(
            first.model_copy(update={"studies": records}) if self.report.studies else first
        )

    def corrections(self, path: Path) -> list[str]:
        """Return what to tell the author before the record at `path` is replaced."""
        return record.corrections(path, self.record(), self.report.parameters)

    def keep_record(self) -> list[str]:
        """Write the record beside the report, and return its `corrections`."""
        path, text = record.record_path(self.report.source), self.record().encode()
        # `quarto preview` watches the project's files.
        if path.is_file() and path.read_bytes() == text:
            return []
        corrections = self.corrections(path)
        write_file(path, text)
        return corrections

    def workbooks(self) -> dict[str, Path]:
        """Return each study's workbook by its file name. Making one needs the whole result."""
        found = {}
        for number, (name, parameters) in enumerate(_studies(self.report).items()):
            path = self.entry.folder / f"workbook-{number}.xlsx"
            if not path.is_file():
                from semifolio.workbook import write_workbook

                result = self.results.get(name) or _run(self.report, name, parameters)
                write_workbook(result, path, self.report.project)
            found[self._workbook_name(name)] = path
        return found

    def workbook_links(self) -> dict[str, str]:
        """Return the words of a link to each workbook, by its file name."""
        names = _studies(self.report)
        return {self._workbook_name(name): f"Excel ({name})" if name else "Excel" for name in names}

    def _workbook_name(self, study: str) -> str:
        return f"{self.report.source.stem}{'-' * bool(study)}{study}.xlsx"


def compute(report: Report, *, refresh: bool = False) -> dict[str, Result]:
    """Run each study of a report."""
    return {name: _run(report, name, p, refresh) for name, p in _studies(report).items()}


def paper_of(report: Report, results: Mapping[str, Result]) -> Paper:
    """Write the one paper of a report's studies."""
    if is_tuned():
        load_without_manuals()
    from semifolio import report as writing

    if report.studies:
        return writing.write_studies(results, report.project)
    return writing.write_paper(results[_ONLY], report.project)


def prepare(report: Report, cache: Cache, *, refresh: bool = False) -> Study:
    """Return the study from the cache, or compute it, write its paper and keep that."""
    keys = [(name, study_key(p, report.project)) for name, p in _studies(report).items()]
    key = hashlib.sha256(repr(keys).encode()).hexdigest()[:16]
    if not refresh and (entry := cache.find(key)):
        return Study(report, entry, {})
    results = compute(report, refresh=refresh)

    from semifolio.versions import versions

    with step("Making its tables and figures"):
        paper = paper_of(report, results)
    inputs = list(dict.fromkeys(each for result in results.values() for each in result.inputs))
    facts = {
        "versions": versions(),
        "warnings": [
            f"{name}: {warning}" if name else warning
            for name, result in results.items()
            for warning in result.warnings
        ],
        "studies": {
            name: {
                "results": record.condense(result.to_dict()),
                "inputs": [inputs.index(each) for each in result.inputs],
            }
            for name, result in results.items()
        },
    }
    entry = cache.add(key, inputs, facts, lambda into: stage(paper, into, report.project))
    return Study(report, entry, results)


def _studies(report: Report) -> Mapping[str, Parameters]:
    return report.studies or {_ONLY: report.parameters}


def _run(report: Report, name: str, p: Parameters, refresh: bool = False) -> Result:
    from semifolio.study import run_study

    with step(f"Computing {name or report.source.name}"), blaming(name) if name else nullcontext():
        return run_study(p, report.project, refresh=refresh)
