"""The data: how many, what was excluded or filled, and the rate."""

import pandas as pd

from claims.cases import Given, index_study, special
from claims.checks import check, rule
from claims.checks.moves import repeated
from claims.oracle.prices import INDEX, RUN, still_days
from studies import random_prices

STILL = {"stale", "frozen", "constant"}


def filled(quotes):
    counts = quotes.isna().sum()
    return counts[counts > 0]


def some_are_told(o):
    """Whether any finding has a sentence of its own."""
    told = {"absent", "no-prices", "constant", "stale", "frozen", "stale-end"}
    return any(each["kind"] in told or each["floor"] for each in o.json["findings"])


def counted(s, counts):
    """ "A (3), B (1)"."""
    s.names(*counts.index)
    s.numbers(counts)


@check("data-span")
def data_span(s, o):
    s.numbers(len(o.stocks))
    s.days(o.days[[0, -1]])


@check("series-length")
def series_length(s, o):
    s.numbers(o.size + 1, o.size)


@check("downloaded")
def downloaded(s, o):
    (day,) = s.dates
    s.days(day)
    assert abs(pd.Timestamp(day) - pd.Timestamp.now()) < pd.Timedelta(days=2)


@check("price-files")
def price_files(s, o):
    s.says("files", False)
    s.says("dividends|dividen", "dividends" not in o.given.params)


@check("small-sample", "notice-few-returns")
def small_sample(s, o):
    s.numbers(o.size)
    assert o.size < 30


@check("yearly-rate")
def yearly_rate(s, o):
    s.numbers(o.yearly_rate)


@check("period-rate")
def period_rate(s, o):
    s.numbers(o.divisor, o.rate)


@check("no-faults")
def no_faults(s, o):
    s.numbers(None if o.p.returns_file else RUN)
    assert not o.excluded and filled(o.quotes).empty
    assert all(still_days(o.filled[stock]).max() < RUN for stock in o.stocks)


@check("clean")
def clean(s, o):
    assert o.filled[o.stocks].pct_change().iloc[1:].stack().between(-0.4, 0.6).all()
    s.numbers(0.4, 0.6)


@check("no-gaps")
def no_gaps(s, o):
    assert filled(o.quotes[o.stocks]).empty


@check("cleaning")
def cleaning(s, o):
    counts = filled(o.quotes[o.stocks])
    s.names([] if some_are_told(o) else o.excluded)
    s.numbers(
        [len(o.asked), len(o.excluded)] if o.excluded else None,
        counts.sum() or None,
        len(counts) if counts.sum() > 1 else None,
    )


@check("excluded")
def excluded(s, o):
    s.names(o.excluded)
    reasons = set(o.excluded.values())
    s.says("stood still|tidak berubah", reasons & STILL)
    s.says("missing|tidak lengkap|tidak tersedia", reasons - STILL)


@rule
def the_summaries_name_the_excluded_stocks(paper, o):
    for name in ("abstract", "conclusion"):
        assert len(o.excluded) > 30 or set(o.excluded) <= set(paper[name].stocks), name


@check("unpriced")
def unpriced(s, o):
    assert {"absent", "no-prices"} & set(o.excluded.values())


@check("notice-missing")
def missing(s, o):
    s.numbers(o.p.max_missing)
    s.names([stock for stock, reason in o.excluded.items() if reason == "missing"])


@check("notice-filled")
def filled_in_period(s, o):
    counted(s, filled(o.quotes[o.stocks]))


@check("notice-holdout-filled")
def filled_in_holdout(s, o):
    counted(s, filled(o.holdout.quotes[o.holdout.held]))


@check("notice-walk-forward-filled")
def filled_in_walk(s, o):
    counted(s, filled(o.walk.quotes[o.walk.held]))


@check("notice-non-positive")
def non_positive(s, o):
    counted(s, (o.table.loc[o.quotes.index] <= 0).sum().loc[lambda count: count > 0])


@check("notice-duplicate")
def duplicates(s, o):
    counted(s, pd.Series(o.given.repeated, o.asked))


@check("fall-limit")
def fall_limit(s, o):
    s.numbers(0.07)
    s.days("2020-03-13", "2023-06-02")
    assert o.days[0] < pd.Timestamp("2023-06-02") and o.days[-1] > pd.Timestamp("2020-03-13")


@check("repeated-count")
def repeated_count(s, o):
    s.numbers(repeated(o)[o.days].sum())


@check("notice-repeated-days")
def repeated_days(s, o):
    days = o.filled.index[repeated(o)]
    s.numbers(len(days) if len(days) > 10 else None)
    s.days(days[:1] if len(days) > 10 else days)


@special
def a_source_that_repeats_old_prices(shared):
    return index_study(shared, "JII", "2018-01-01", "2018-12-31", method="all")


@check("notice-skipped-days")
def skipped_days(s, o):
    period = o.table.loc[pd.Timestamp(o.first) : pd.Timestamp(o.p.end or o.table.index[-1])]
    days = period.index[period[INDEX].isna() & period.notna().any(axis=1)]
    s.numbers(len(days) if len(days) > 5 else None)
    s.days(days[:1] if len(days) > 5 else days)


@special
def gaps_before_and_after_the_purchase(shared):
    prices = random_prices(5, 3, 160)
    prices.iloc[[30, 140, 141], 0], prices.iloc[50, 1], prices.iloc[70, 3] = None, 0, None
    params = {"method": "all", "risk_free": 0, "walk_forward": True, "max_weight": 0.5}
    return Given(params | {"end": "2022-06-20", "holdout_end": "2022-08-15"}, prices)


@special
def a_download(shared):
    params = {"tickers": "S00 S01 S02", "start": "2022-01-03", "end": "2022-06-20", "risk_free": 0}
    return Given(params, random_prices(1, 3).round(2), downloaded=True)


@special
def dates_given_twice(shared):
    prices = random_prices(1, 2).drop(columns=INDEX)
    return Given({"downside": "zero", "risk_free": 0}, prices, repeated=2)


@rule
def the_summaries_say_when_the_returns_are_few(paper, o):
    if o.returns is not None and o.size < 30:
        for name in ("abstract", "conclusion"):
            paper[name].says("estimates are very imprecise|ketelitian estimasi(nya)?")


@check("quality-table")
def quality_table(s, o):
    s.says("remaining|selebihnya", some_are_told(o))


@check("long-returns")
def long_returns(s, o):
    periods = o.days.to_period(o.p.frequency[0].upper())
    s.days([day for day, a, b in zip(o.days[1:], periods, periods[1:], strict=False) if a + 1 != b])


@check("cleaned-first")
def cleaned_first(s, o):
    assert len(o.filled) > len(o.days)


@check("collected")
def collected(s, o):
    s.says("last of each|terakhir setiap", len(o.filled) > len(o.days))


@check("gap-rule")
def gap_rule(s, o):
    s.numbers(o.p.max_missing)
    assert o.quotes.isna().any(axis=None)


@check("run-rule")
def run_rule(s, o):
    s.numbers(o.p.max_stale, RUN)
    assert any(still_days(o.filled[series]).max() >= RUN for series in o.filled)


@check("fractional")
def fractional(s, o):
    assert (o.filled[o.stocks] != o.filled[o.stocks].round()).any(axis=None)


@check("calendar")
def calendar(s, o):
    s.says("zero|nol", (o.table.reindex(o.quotes.index) <= 0).any(axis=None))
