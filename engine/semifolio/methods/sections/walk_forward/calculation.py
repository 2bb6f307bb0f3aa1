"""The whole method, walked forward."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from types import MappingProxyType

from semifolio.errors import StudyError
from semifolio.market.history import History
from semifolio.market.ratios import Fundamentals, ratios_in_window
from semifolio.market.risk_free import Rates, RiskFree
from semifolio.market.sample import NoUsableStock, TooFewReturns, count_returns, take_sample
from semifolio.market.windows import Window, window_on
from semifolio.methods.sections.backtest.findings import about_prices
from semifolio.parameters import Parameters
from semifolio.progress import track
from semifolio.screens import EmptyScreen
from semifolio.study import Result, Stage
from semifolio.study.backtest import Backtest, Weights, follow
from semifolio.study.data_notices import FEW_RETURNS, Notice
from semifolio.study.problem import from_returns
from semifolio.study.selection import select
from semifolio.weights import Infeasible

_USUAL_WINDOW = 252


def compute(stage: Stage) -> Backtest:
    """Every `rebalance` days, repeat cleaning, screen and weights on the last `window` days."""
    market, rates, p = stage.market, stage.rates, stage.p
    history = market.pool
    last = len(history.days) - 1
    window = p.window or min(_USUAL_WINDOW, last // 2)
    if window >= last:
        raise StudyError(
            f"A `window` of {window:,} trading days leaves none of the {last:,} for the test.",
            "Shorten `window`, or take a longer period.",
        )
    chosen, usable, interest, windows = {}, {}, {}, []
    rows = range(window, last, p.rebalance)
    for row in track(rows, "Walk-forward windows", len(rows)):
        past, seen = window_on(market, row - window, row, p)
        try:
            ratios = ratios_in_window(market.fundamentals, seen.day, p)
            windows.append(replace(seen, ratios_year=ratios.year if ratios else None))
            chosen[row - window], usable[row - window], rate = _choose(ratios, past, rates, p)
        except StudyError as error:
            longer = f"Set `window` to more than {window:,} trading days, or take a longer period."
            raise StudyError(
                f"In the walk-forward `window` that ends on {past.day(-1)}: {error.cause}",
                longer if isinstance(error, TooFewReturns) else error.remedy,
            ) from None
        if p.cash and rate:
            interest[row - window] = rate
    test = follow(history.rows(window, last), chosen, usable, p.trading_cost, window, p, interest)
    counts = (count_returns(history.days[row - window : row + 1], p) for row in rows)
    return replace(test, windows=tuple(windows), observations=min(counts))


def _choose(
    ratios: Fundamentals | None, past: History, rates: Rates, p: Parameters
) -> tuple[Weights, tuple[str, ...], RiskFree | None]:
    """The weights, or none if the method gives no portfolio; the stocks usable; and the rate."""
    usable: tuple[str, ...] = ()
    rate = None
    try:
        sample = take_sample(past, p)
        usable = sample.tickers
        rate = rates.over(sample.dates[0], sample.dates[-1])
        problem = from_returns(usable, sample.returns, sample.index_returns, rate.per_period, p)
        fundamentals = ratios.table if ratios else None
        weights = select(problem, fundamentals, p, only_best=True).best.holdings
    except NoUsableStock, EmptyScreen, Infeasible:
        weights = {}
    return MappingProxyType(weights), usable, rate


def notices(result: Result) -> Iterator[Notice]:
    test = result.walk_forward
    yield from (*about_prices("walk-forward", test), *_windows(test.windows))
    if test.observations and test.observations < FEW_RETURNS:
        yield "walk-forward-few-returns", {}


def _windows(windows: Sequence[Window]) -> Iterator[Notice]:
    # Windows in a row that took the same stand-in are told together.
    groups = groupby(windows, lambda each: each.list_day if each.list_known is False else None)
    runs = [(list_day, [each.day for each in run]) for list_day, run in groups if list_day]
    kinds = {
        "unlisted": runs,
        "later-list": [list_day for list_day, days in runs if list_day > days[0]],
        "absent": sorted({ticker for each in windows for ticker in each.absent}),
        "stale": sorted(Counter(ticker for each in windows for ticker in each.stale).items()),
    }
    yield from (
        (f"walk-forward-{kind}", {"found": found}) for kind, found in kinds.items() if found
    )
