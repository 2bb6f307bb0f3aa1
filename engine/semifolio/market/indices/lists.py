"""The lists of an index's members, from the shipped data or the user's file."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from semifolio.errors import DataError, ParameterError, did_you_mean
from semifolio.market.indices.names import index_key, own_name
from semifolio.market.shipped import shipped_rows

if TYPE_CHECKING:
    from semifolio.reading import ReadOptions

_OTHER_INDEX = (
    " For any other, keep `index`, take the exchange's announcement of that review from idx.co.id, "
    "and name its sheet, or a file of the tickers pasted from it, in `membership`. Or list the "
    "stocks under `tickers`."
)


@dataclass(frozen=True)
class MemberList:
    """One list, with the days on which it was observed. Only a user's list can be undated."""

    first_seen: date | None
    last_seen: date | None
    basis: Literal["exchange", "press", "file"]
    tickers: tuple[str, ...]


@cache
def shipped_lists(rules: int | None = None) -> Mapping[str, tuple[MemberList, ...]]:
    """Return each shipped index's lists, oldest first."""
    lists: dict[str, tuple[MemberList, ...]] = {}
    for row in shipped_rows("members.csv", rules):
        each = MemberList(
            first_seen=date.fromisoformat(row["first_seen"]),
            last_seen=date.fromisoformat(row["last_seen"]) if row["last_seen"] else None,
            basis="press" if row["basis"] == "press" else "exchange",
            tickers=tuple(row["tickers"].split()),
        )
        lists[row["index"]] = (*lists.get(row["index"], ()), each)
    return lists


def find_lists(
    index: str | None,
    file: Path | tuple[str, ...] | None,
    options: ReadOptions | None,
    rules: int | None = None,
) -> tuple[str | None, tuple[MemberList, ...]]:
    """Return the index's own spelling and its lists, oldest first. `file` may be the tickers."""
    if file is not None:
        if isinstance(file, Path):
            index, lists = _own_lists(index, file, options, rules)
        else:
            lists = (MemberList(None, None, "file", file),)
        return index and (own_name(index) or index), lists
    shipped = shipped_lists(rules)
    name = _pick(index, shipped, "Semifolio", _OTHER_INDEX)
    return name, shipped[name]


def _pick(index: str | None, known: Collection[str], source: str, otherwise: str = "") -> str:
    choices = f"Set `index` to one of {', '.join(sorted(known))}.{otherwise}"
    if index is None:
        raise ParameterError(f"{source} has lists of several indices, and none is named.", choices)
    for name in known:
        if index_key(name) == index_key(index):
            return name
    # IDX80 is no misspelling of IDX30.
    guess = "" if own_name(index) else did_you_mean(index, known)
    raise ParameterError(f"{source} has no list for the index '{index}'.{guess}", choices)


def _own_lists(
    index: str | None, file: Path, options: ReadOptions | None, rules: int | None
) -> tuple[str | None, tuple[MemberList, ...]]:
    from semifolio.reading import ReadOptions, read_membership

    read = read_membership(file, options or ReadOptions(), announcements=rules != 1)
    # A title's word names the index unless the author gave the stocks a name of their own.
    trusted = index is None or own_name(index)
    rows = [
        replace(row, index=row.index or row.mentioned) if trusted else row
        for row in read
        if row.tickers
    ]
    if not rows:
        raise DataError(f"{file.name} names no stocks.", "Give it a column headed `ticker`.")
    names = list({index_key(row.index): row.index for row in rows if row.index}.values())
    if names:
        if not all(row.index for row in rows):
            raise DataError(
                f"Only some rows of {file.name} name an index.", "Fill in the index on every row."
            )
        index = names[0] if index is None and len(names) == 1 else _pick(index, names, file.name)
        rows = [row for row in rows if index_key(row.index or "") == index_key(index)]

    members: dict[tuple[date | None, date | None], set[str]] = {}
    for row in rows:
        seen = (row.first_seen or row.last_seen, row.last_seen)
        members.setdefault(seen, set()).update(row.tickers)
    lists = [MemberList(*seen, "file", tuple(sorted(each))) for seen, each in members.items()]
    lists.sort(key=lambda each: each.first_seen or date.min)
    _check_dates(lists, file)
    return index, tuple(lists)


def _check_dates(lists: list[MemberList], file: Path) -> None:
    for each in lists:
        if each.first_seen and each.last_seen and each.last_seen < each.first_seen:
            raise DataError(
                f"A list in {file.name} ends on {each.last_seen}, before it begins on "
                f"{each.first_seen}.",
                "Correct its dates.",
            )
    for earlier, later in pairwise(lists):
        if earlier.first_seen is None or later.first_seen is None:
            raise DataError(
                f"Only some rows of {file.name} have a date.", "Fill in the date on every row."
            )
        # One row for each stock's time in the index would otherwise read as many tiny lists.
        if later.first_seen == earlier.first_seen or later.first_seen < (
            earlier.last_seen or date.min
        ):
            raise DataError(
                f"Two lists in {file.name} are both in force on {later.first_seen}.",
                "Give the index's whole list for each period, and let no two periods overlap.",
            )
