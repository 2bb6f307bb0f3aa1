"""Excel and OpenDocument workbooks to rows of cells. Formulas give their saved values."""

import io
import zipfile
from datetime import date, datetime
from itertools import product
from pathlib import Path

from semifolio import limits
from semifolio.errors import DataError, SemifolioError
from semifolio.reading.tables import ods, xls, xlsb, xlsx
from semifolio.reading.tables.decoding import empty, visible
from semifolio.reading.tables.grid import Sheet, Stored
from semifolio.reading.tables.splitting import MOST_CELLS, too_many_cells, unfolded

_ZIP = b"PK\x03\x04"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_EXCEL))


def read_workbook(path: Path, data: bytes, wanted: str | None) -> list[Sheet]:
    """Return the sheet named `wanted` if there is one, else every visible sheet with content."""
    try:
        sheets = _read(path, data, wanted)
    except SemifolioError, KeyboardInterrupt, SystemExit:
        raise
    except BaseException:
        # A damaged archive fails in many ways, and a panic in Calamine is not an Exception.
        raise DataError(
            f"{path.name} is a workbook that is damaged, cut short or protected by a password.",
            "Download it again, or open it in Excel and save a copy with no password.",
        ) from None
    if not sheets:
        raise empty(path)
    return sheets


def too_large(path: Path, limit: int, when: str) -> DataError:
    return DataError(
        f"{path.name} is larger than the limit of {limit / 2**20:,.0f} MiB{when}.",
        "Keep only the stocks and the period that the study needs.",
    )


def _read(path: Path, data: bytes, wanted: str | None) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    percents = _inspect(path, data) if data.startswith(_ZIP) else xls.percent_cells(data)
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    tabs = [tab for tab in book.sheets_metadata if tab.typ == SheetTypeEnum.WorkSheet]
    names = [tab.name for tab in tabs if tab.name.strip().lower() == (wanted or "").lower()]
    sheets = []
    for name in names or [tab.name for tab in tabs if tab.visible == SheetVisibleEnum.Visible]:
        found = book.get_sheet_by_name(name, load_merged_cells=False)
        values = found.to_python(skip_empty_area=False)
        shown = set(percents.get(name, ()))
        cells = (
            [_text(value, (row, column) in shown) for column, value in enumerate(each)]
            for row, each in enumerate(values)
        )
        rows = {line: row for line, row in enumerate(cells, start=1) if any(row)}
        if rows:
            sheet = Sheet(path, list(rows.values()), list(rows), "a workbook", name)
            sheets.append(unfolded(sheet))
    return sheets


def _inspect(path: Path, data: bytes) -> dict[str, list[tuple[int, int]]]:
    """Check an archive against the limits, and return each sheet's cells shown as percentages."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if not any(name.startswith("xl/") or name == "content.xml" for name in archive.namelist()):
            raise DataError(
                f"{path.name} is a zip archive, not a workbook.",
                "Unpack it and name the files or their folder.",
            )
        if sum(entry.file_size for entry in archive.infolist()) > limits.DECOMPRESSED_BYTES:
            raise too_large(path, limits.DECOMPRESSED_BYTES, " when decompressed")
        styles = xlsx.percent_styles(archive)
        percents = xlsb.percent_cells(archive)
        for name, xml in xlsx.worksheets(archive):
            # Calamine allocates the whole rectangle, however few of its cells are filled.
            if xlsx.area(xml) > MOST_CELLS:
                raise too_many_cells(f"{path.name} (sheet '{name}')")
            percents[name] = xlsx.cells_in_styles(xml, styles)
        for name, blocks in ods.percent_blocks(archive):
            if sum(len(rows) * len(columns) for rows, columns in blocks) > MOST_CELLS:
                raise too_many_cells(f"{path.name} (sheet '{name}')")
            percents[name] = [cell for block in blocks for cell in product(*block)]
        return percents


def _text(value: object, percent: bool) -> str:
    if isinstance(value, str):
        return visible(value).strip()
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return Stored(f"{value * 100:.15g}%" if percent else repr(value).removesuffix(".0"))
    if isinstance(value, datetime):
        return value.isoformat(" ", "seconds")
    return value.isoformat() if isinstance(value, date) else str(value)
