"""Open a file by what it holds, whatever it is called."""

import gzip
import io
import zlib
from collections.abc import Callable
from pathlib import Path

from semifolio import limits
from semifolio.errors import DataError, did_you_mean
from semifolio.reading.options import ReadOptions
from semifolio.reading.tables.decoding import Text, decode
from semifolio.reading.tables.grid import NoTableError, Sheet, listed
from semifolio.reading.tables.splitting import split
from semifolio.reading.tables.workbooks import is_workbook, read_workbook, too_large


def open_file(path: Path, options: ReadOptions) -> Text | list[Sheet]:
    """Return a text file's text, or the sheets of a workbook that are to be read."""
    data = _read_bytes(path)
    if data.startswith(b"\x1f\x8b"):
        data = _gunzip(path, data)
    if is_workbook(data):
        return read_workbook(path, data, options.sheet)
    return decode(path, data, options.encoding)


def read_sheets[T](opened: Text | list[Sheet], read: Callable[[Sheet], T]) -> list[tuple[Sheet, T]]:
    """Apply `read` to each sheet, passing over those with no table. At least one has one."""
    sheets = [split(opened)] if isinstance(opened, Text) else opened
    found: list[tuple[Sheet, T]] = []
    faults: list[DataError] = []
    for sheet in sheets:
        try:
            found.append((sheet, read(sheet)))
        except NoTableError as fault:
            faults.append(fault)
        except DataError as fault:
            if len(sheets) == 1:
                raise
            remedy = f"{fault.remedy} Or set `sheet` to read one sheet only."
            raise DataError(fault.cause, remedy) from None
    if not found:
        raise faults[0]
    return found


def read_one[T](path: Path, options: ReadOptions, read: Callable[[Sheet], T]) -> T:
    """Return what `read` makes of the one table in a file."""
    found = read_sheets(open_file(path, options), read)
    if len(found) > 1:
        raise which_sheet([sheet for sheet, _ in found], options)
    return found[0][1]


def which_sheet(sheets: list[Sheet], options: ReadOptions) -> DataError:
    names = [sheet.name or "" for sheet in sheets]
    cause = f"{sheets[0].path.name} has a table on several sheets: {listed(names)}."
    if options.sheet:
        cause += f" None is named '{options.sheet}'.{did_you_mean(options.sheet, names)}"
    return DataError(cause, f'Set `sheet` to the one to read (-P "sheet:{names[0]}").')


def _read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise DataError(f"{path} is a folder.", "Name one file in it.")
        if path.stat().st_size > limits.FILE_BYTES:
            raise too_large(path, limits.FILE_BYTES, "")
        with path.open("rb") as file:
            # A pipe reports no size, so the limit is on the read as well.
            data = _read_past(file, limits.FILE_BYTES)
    except FileNotFoundError, NotADirectoryError, ValueError:
        raise DataError(
            f"The file {path} does not exist.{_nearest(path)}", "Check its name and its folder."
        ) from None
    except OSError as error:
        raise DataError(
            f"The file {path} cannot be opened ({error.strerror}).",
            "Close it in other programs, and check its name and that you may read it.",
        ) from None
    if len(data) > limits.FILE_BYTES:
        raise too_large(path, limits.FILE_BYTES, "")
    return data


def _read_past(file: io.BufferedIOBase, limit: int) -> bytes:
    """Read to the end, or just past `limit`, without first reserving that much memory."""
    chunks, size = [], 0
    while size <= limit and (chunk := file.read(2**23)):
        chunks.append(chunk)
        size += len(chunk)
    return b"".join(chunks)


def _nearest(path: Path) -> str:
    try:
        return did_you_mean(path.name, sorted(each.name for each in path.parent.iterdir()))
    except OSError, ValueError:
        return ""


def _gunzip(path: Path, data: bytes) -> bytes:
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as file:
            data = _read_past(file, limits.DECOMPRESSED_BYTES)
    except OSError, EOFError, zlib.error:
        raise DataError(
            f"{path.name} is a gzip file that is damaged or cut short.",
            "Download or compress it again.",
        ) from None
    if len(data) > limits.DECOMPRESSED_BYTES:
        raise too_large(path, limits.DECOMPRESSED_BYTES, " when decompressed")
    return data
