"""Prices, returns, statistics and shortfalls. The chosen stocks come first, the index last."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import date

import numpy as np

from semifolio.arrays import Array
from semifolio.market.sample import Sample
from semifolio.measures import Statistics
from semifolio.tickers import display_name
from semifolio.workbook.book import Book
from semifolio.workbook.cells import Area, Formula, only_if, varies
from semifolio.workbook.inputs import Inputs
from semifolio.workbook.sheet import Sheet, width_of


@dataclass(frozen=True)
class Observed:
    """The chosen stocks' cells. `benchmark` is None if each stock is measured from its own mean."""

    dates: Sequence[date]
    days: Area
    returns: Area
    means: Area
    market: Area | None
    shortfalls: Area
    benchmark: Area | None


def write_series(book: Book, sample: Sample, inputs: Inputs) -> Observed:
    """Write the four sheets, or three where the returns are the data."""
    result, chosen = book.result, len(book.scope.chosen.tickers)
    names = [*book.scope.chosen.tickers, *book.scope.others]
    at = result.problem.columns(names)
    prices, values = sample.prices[:, at], sample.returns[:, at]
    statistics = [result.stocks[name] for name in names]
    if sample.index_prices is not None and sample.index_returns is not None:
        assert result.origin and result.origin.benchmark and result.benchmark
        names.append(display_name(result.origin.benchmark))
        prices = np.column_stack([prices, sample.index_prices])
        values = np.column_stack([values, sample.index_returns])
        statistics.append(result.benchmark)

    dates = sample.dates[1:]
    if result.parameters.returns_file:
        cells = dated_sheet(book, "returns", dates, names).numbers(1, values, "number input")
    else:
        sheet = dated_sheet(book, "prices", sample.dates, names)
        price_cells = sheet.numbers(
            1, prices, "number input" if prices.min() < 1 else "money input"
        )
        cells = _returns(book, dated_sheet(book, "returns", dates, names), price_cells, values)
    days, means = _statistics(book, names, statistics, cells)
    market = cells.columns(len(names) - 1) if result.benchmark else None
    book.returns = {name: cells.columns(column) for column, name in enumerate(names[: len(at)])}
    book.market = market
    returns, means = cells.columns(0, chosen), means.rows(0, chosen)

    benchmarks = _benchmarks(book, inputs, market, len(dates))
    labels = [*book.labels("benchmark") * bool(benchmarks), *book.scope.chosen.tickers]
    sheet = dated_sheet(book, "shortfalls", dates, labels)
    benchmark = sheet.column(1, benchmarks, "number") if benchmarks else None
    shortfalls = _shortfalls(book, sheet, returns, benchmark, means)
    return Observed(dates, days, returns, means, market, shortfalls, benchmark)


def dated_sheet(
    book: Book, key: str, dates: Sequence[date], labels: Sequence[str], width: int = 12
) -> Sheet:
    """Add a sheet with a row for each date."""
    sheet = book.sheet(key)
    first = "date" if type(dates[0]) is date else "row"
    sheet.head([*book.labels(first), *labels], [12] + [width] * len(labels))
    sheet.column(0, dates, "date")
    return sheet


def benchmark_values(book: Book) -> Array | None:
    """Return B for each day, unless each stock has its own."""
    series, downside = book.scope.chosen.observed, book.result.parameters.downside
    if isinstance(downside, float):
        return np.full(len(series.returns), downside)
    if downside in ("zero", "risk-free"):
        level = book.scope.chosen.risk_free if downside == "risk-free" else 0.0
        return np.full(len(series.returns), level)
    return series.market if downside == "index" else None


def _returns(book: Book, sheet: Sheet, prices: Area, values: Array) -> Area:
    form = "LN({}/{})" if book.result.parameters.returns == "log" else "{}/{}-1"
    days = len(values)
    for stock, column in enumerate(values.T):
        own = prices.columns(stock)
        if book.scope.large:
            sheet.array(
                1 + stock, form.format(own.rows(1, days), own.rows(0, days)), column, "number"
            )
        else:
            texts = (form.format(own.at(day + 1), own.at(day)) for day in range(days))
            sheet.column(
                1 + stock, list(map(Formula, texts, column.tolist(), strict=True)), "number"
            )
    return sheet.area(1, *values.shape)


def _statistics(
    book: Book, names: Sequence[str], statistics: Sequence[Statistics], returns: Area
) -> tuple[Area, Area]:
    """Return the cell of T, and the means."""
    sheet, keys = book.sheet("statistics"), list(asdict(statistics[0]))
    sheet.head(book.labels("stock", "days", *keys), [width_of(names)] + [13] * (len(keys) + 1))
    sheet.column(0, names, "bold")
    means = sheet.area(2 + keys.index("mean"), len(names))
    for row, each in enumerate(statistics):
        own = returns.columns(row)
        days = sheet.put(row, 1, Formula(f"COUNT({own})", returns.height), "integer")
        # Excel's SKEW and KURT are the sample forms, and its SKEW.P came only in 2013.
        skewness, kurtosis = (
            f"SUMPRODUCT(({own}-{means.at(row)})^{power})/{days.at(0)}/STDEVP({own})^{power}"
            for power in (3, 4)
        )
        texts = {
            "mean": f"AVERAGE({own})",
            "stdev": f"STDEV({own})",
            "skewness": skewness,
            "kurtosis": kurtosis,
            "minimum": f"MIN({own})",
            "maximum": f"MAX({own})",
        }
        for column, (key, value) in enumerate(asdict(each).items(), 2):
            text = only_if(varies(own), texts[key]) if value is None else texts[key]
            sheet.put(row, column, Formula(text, value), "number")
    return sheet.area(1, 1), means


def _benchmarks(book: Book, inputs: Inputs, market: Area | None, days: int) -> list[Formula]:
    values, downside = benchmark_values(book), book.result.parameters.downside
    if values is None:
        return []
    if market and downside == "index":
        texts = [market.at(day) for day in range(days)]
    else:
        texts = [str(inputs.rate if downside == "risk-free" else inputs.constant or 0)] * days
    return list(map(Formula, texts, values.tolist(), strict=True))


def _shortfalls(
    book: Book, sheet: Sheet, returns: Area, benchmark: Area | None, means: Area
) -> Area:
    values = np.minimum(book.scope.chosen.observed.excess, 0.0)
    first, days = 2 if benchmark else 1, range(len(values))
    for stock, column in enumerate(values.T):
        own, level = returns.columns(stock), benchmark or means.rows(stock)
        if book.scope.large:
            sheet.array(first + stock, f"IF({own}<{level},{own}-{level},0)", column, "number")
        else:
            texts = (
                f"MIN({own.at(day)}-{level.at(day) if benchmark else level},0)" for day in days
            )
            sheet.column(
                first + stock, list(map(Formula, texts, column.tolist(), strict=True)), "number"
            )
    return sheet.area(first, *values.shape)
