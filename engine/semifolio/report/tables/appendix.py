"""A thesis's prices and returns, and which tables are too large for the body of any paper."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date

import numpy as np

from semifolio.arrays import Array
from semifolio.document.fitting import MOST_ROWS_AMONG_COLUMNS
from semifolio.document.layouts import Layout
from semifolio.document.model import Equation, Table
from semifolio.report.writer import Writer, headed
from semifolio.study.matrices import MOST_PRINTED, printed_members
from semifolio.tickers import display_name

_MOST_COLUMNS = 13
_MOST_OTHER_MATRICES = 3
_ROWS_AT_EACH_END = 10


def large(tables: Iterable[Table], layout: Layout) -> list[str]:
    """Return the names of those that would break the text with page after page of pieces."""
    rows = MOST_ROWS_AMONG_COLUMNS if layout.column_width < layout.text_width else np.inf
    found = (x.name for x in tables if len(x.columns) > _MOST_COLUMNS or len(x.rows) > rows)
    return [name for name in found if not name.startswith("tbl-appendix-")]


def other_matrices(mathematics: Iterable[Equation | Table]) -> list[str]:
    """Return the names of the unchosen candidates' matrices, if there are many."""
    names = [each.name for each in mathematics if "-matrix-" in each.name]
    return names if len(names) > _MOST_OTHER_MATRICES else []


def tables(w: Writer) -> Iterator[Table]:
    r = w.result
    if not (w.thesis and r.sample and r.origin):
        return
    names = list(r.sample.tickers if len(r.stocks) <= MOST_PRINTED else printed_members(r.best))
    at = r.problem.columns(names)
    prices, returns = r.sample.prices[:, at], r.sample.returns[:, at]
    partial = len(names) < len(r.stocks)
    if r.sample.index_prices is not None and r.sample.index_returns is not None:
        names.append(display_name(r.origin.benchmark or ""))
        prices = np.column_stack([prices, r.sample.index_prices])
        returns = np.column_stack([returns, r.sample.index_returns])
    decimals = [0 if np.allclose(each, each.round(), rtol=0) else 2 for each in prices.T]
    if not w.p.returns_file:
        yield _by_date(w, "prices", names, r.sample.dates, prices, decimals, partial)
    yield _by_date(w, "returns", names, r.sample.dates[1:], returns, [6] * len(names), partial)


def _by_date(
    w: Writer,
    name: str,
    headers: Sequence[str],
    dates: Sequence[date],
    values: Array,
    decimals: Sequence[int],
    partial: bool,
) -> Table:
    def row(t: int) -> list[str]:
        cells = map(w.formats.number, values[t].tolist(), decimals, strict=True)
        return [w.formats.day(dates[t], "d MMM y"), *cells]

    ends = _ROWS_AT_EACH_END
    cut = w.paged and len(dates) > 4 * ends
    gap = ["⋮"] * (len(headers) + 1)
    if cut:
        rows = [*map(row, range(ends)), gap, *map(row, range(-ends, 0))]
    else:
        rows = list(map(row, range(len(dates))))
    columns = [*w.text("date"), *headed(headers)]
    return w.table(f"appendix-{name}", columns, rows, cut=cut, ends=ends, partial=partial)
