"""Read a workbook, edit it as a user would, and have LibreOffice work it out."""

import subprocess

import openpyxl
import pytest
from openpyxl.worksheet.formula import ArrayFormula
from python_calamine import CalamineWorkbook

from rendered import program
from semifolio.language.words import Words
from semifolio.workbook import write_workbook

HEADER = 2


class Sheets:
    """A workbook's values, found by the keys of its vocabulary."""

    def __init__(self, path, result):
        with CalamineWorkbook.from_path(path) as book:
            self.grids = {
                name: book.get_sheet_by_name(name, load_merged_cells=False).to_python(
                    skip_empty_area=False
                )
                for name in book.sheet_names
            }
        self.path, self.result = path, result
        self._words = Words(result.parameters.lang, path.parent, methods=result.parameters.methods)

    def say(self, key):
        p = self.result.parameters
        return self._words.string(f"{p.lang}/workbook.yml", key, {"p": p, "r": self.result})

    def has(self, sheet):
        return self.say(f"{sheet}.name") in self.grids

    def grid(self, sheet):
        return self.grids[self.say(f"{sheet}.name")]

    def rows(self, sheet):
        """Each row under its first cell, and each of its cells under the column's header."""
        header, *body = self.grid(sheet)[HEADER:]
        return {row[0]: dict(zip(header[1:], row[1:], strict=True)) for row in body if row[0] != ""}

    def column(self, sheet, label, stocks):
        rows = self.rows(sheet)
        return {stock: rows[stock][self.say(f"label.{label}")] for stock in stocks}

    def measure(self, key, column="here"):
        value = self.rows("results")[self.say(f"label.{key}")][self.say(f"label.{column}")]
        return None if value == "–" else value

    def text(self, sheet):
        return " ".join(cell for row in self.grid(sheet) for cell in row if isinstance(cell, str))


def written(result, folder):
    write_workbook(result, folder / "study.xlsx", folder)
    return Sheets(folder / "study.xlsx", result)


def without_results(sheets, target, edits=()):
    """Save a copy with no cached value. `edits` are (sheet, row, column, value), from zero."""
    book = openpyxl.load_workbook(sheets.path)  # It keeps a formula and drops its value.
    for sheet in book:
        for row in sheet.iter_rows():
            for cell in row:
                if isinstance(cell.value, ArrayFormula) and ":" in cell.value.ref:
                    for other in (each for line in sheet[cell.value.ref] for each in line):
                        other.value = other.value if other is cell else None
    for sheet, row, column, value in edits:
        book[sheets.say(f"{sheet}.name")].cell(row + 1, column + 1, value)
    book.save(target)


def recalculate(paths, folder):
    """Convert them all in one run, with a profile of its own."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [
        program("soffice"),
        profile,
        "--headless",
        "--convert-to",
        "xlsx",
        "--outdir",
        folder,
    ]
    subprocess.run([*command, *paths], check=True, capture_output=True, timeout=600)


def close(expected):
    """To 1e-9 of the value itself, which for a semivariance is far stricter than 1e-9."""
    if expected is None or isinstance(expected, str):
        return expected
    return pytest.approx(expected, rel=1e-9, abs=1e-14)
