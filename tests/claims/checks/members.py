"""The period and the member list, against the lists in the test data's `facts/`."""

import re

import pandas as pd

from claims.cases import Given, index_study, special
from claims.checks import check, rule
from claims.oracle.members import in_force, latest_list, lists, opening
from claims.sentence import MOST_NAMED
from studies import random_prices


def used(o):
    """Of the lists that have the study's stocks, the nearest to its start."""
    rows = lists(o)
    rows = rows[rows.tickers.map(sorted).map(o.asked.__eq__)]
    start = pd.Timestamp(o.p.start)
    away = (rows.first_seen - start).abs().where(~in_force(rows, start), pd.Timedelta(0))
    return rows.loc[away.idxmin()]


def spans(o):
    return o.p.members == "throughout"


def span_lists(o):
    rows = lists(o)
    start, end = pd.Timestamp(o.p.start), pd.Timestamp(o.p.end)
    return rows[(rows.until > start) & (rows.first_seen <= end)]


def gaps(o):
    """The runs of days in the period that no list covers."""
    days, rows = pd.date_range(o.p.start, o.p.end), lists(o)
    covered = pd.Series(False, days)
    for row in rows.itertuples():
        covered[opening(row.first_seen) : row.until - pd.Timedelta(days=1)] = True
    runs = days.to_series()[~covered].groupby(covered.cumsum())
    return [(run.iloc[0], run.iloc[-1]) for _, run in runs]


def known(o):
    if not o.p.index:
        return True
    return not gaps(o) if spans(o) else in_force(lists(o), pd.Timestamp(o.p.start)).any()


def first_seen(o):
    """Of the latest list used."""
    return span_lists(o).first_seen.max() if spans(o) else used(o).first_seen


def list_day(o):
    row = span_lists(o).iloc[0] if spans(o) else used(o)
    stale = row.until <= pd.Timestamp(o.p.start) and pd.notna(row.last_seen)
    return row.last_seen if stale else row.first_seen


def dated(o):
    """The dates with which "30 stocks of IDX30" must be qualified."""
    return None if known(o) else [o.p.start, o.p.end] if spans(o) else list_day(o)


def unlisted(o):
    """The stocks, where no member list says which they are and they are few enough to name."""
    return [] if o.given.members or len(o.stocks) > MOST_NAMED else o.stocks


@check("scope")
def scope(s, o):
    s.numbers(len(o.stocks) if len(o.stocks) > 1 else None, o.size)
    s.days(dated(o), o.days[[0, -1]])


@check("examined")
def examined(s, o):
    s.numbers(len(o.stocks))
    s.names(unlisted(o) if o.p.layout != "skripsi" else [])
    s.days(dated(o), o.days[[0, -1]])


@check("single-stock")
def single_stock(s, o):
    s.names(o.stocks)
    s.days(o.days[[0, -1]])


@check("title")
def title(s, o):
    s.numbers(None if known(o) else list_day(o).year)


@check("keywords")
def keywords(s, o):
    s.says(o.p.index or r"\w+", o.p.index)


@check("list-members")
def list_members(s, o):
    s.numbers(len(used(o).tickers))
    is_seen = used(o).first_seen <= pd.Timestamp(o.p.start) <= used(o).last_seen
    s.days(o.p.start if is_seen else used(o).first_seen)


@check("list-known")
def list_known(s, o):
    s.says("no list|tidak tersedia", not known(o))
    is_stale = used(o).until <= pd.Timestamp(o.p.start)
    s.days(o.p.start, list_day(o) if is_stale and list_day(o) != used(o).first_seen else None)


@check("span-members")
def span_members(s, o):
    s.numbers(len(set.intersection(*map(set, span_lists(o).tickers))))
    s.days(o.p.start, o.p.end)


@check("span-lists")
def span_list_count(s, o):
    days = span_lists(o).first_seen
    s.numbers(len(days))
    s.days(sorted({days.min(), days.max()}))


@check("list-gaps")
def list_gaps(s, o):
    s.days(gaps(o))


@check("stand-in")
def stand_in(s, o):
    assert not known(o)
    if spans(o):
        s.days(list_day(o) if len(span_lists(o)) == 1 else None, o.p.start, o.p.end)
    else:
        s.days(o.p.start, list_day(o))


def outsiders(o):
    rows = lists(o, "LQ45")
    last = pd.Timestamp(o.p.end if spans(o) else o.p.start)
    rows = rows[(rows.until > pd.Timestamp(o.p.start)) & (rows.first_seen <= last)]
    return set(o.asked) - set.intersection(*map(set, rows.tickers))


@check("outsiders-held")
def outsiders_held(s, o):
    s.names(outsiders(o) & set(o.best.held.index))


@check("outside-lq45", "notice-not-in-lq45")
def outside_lq45(s, o):
    s.names(outsiders(o))
    s.days(None if spans(o) else o.p.start)


@check("list-after-start")
def list_after_start(s, o):
    assert first_seen(o) > pd.Timestamp(o.p.start)


@check("list-after-purchase")
def list_after_purchase(s, o):
    assert first_seen(o) > o.days[-1]


@check("walk-list")
def walk_list(s, o):
    s.days(first_seen(o) if opening(first_seen(o)) > pd.Timestamp(o.p.start) else None)


@check("notice-walk-forward-absent")
def absent_from_windows(s, o):
    members = {stock for day in o.walk.trades for stock in latest_list(o, day)}
    absent = sorted(members - set(o.given.tickers))
    assert re.findall(r"\b[A-Z]{4}\b", s.text) == absent
    s.names(s.stocks)


@check("own-members")
def own_members(s, o):
    s.numbers(len(o.given.files["membership.csv"].split()) - 1)


@rule
def a_list_of_another_day_is_dated_in_the_summaries(paper, o):
    if not known(o) and not spans(o):
        for name in ("abstract", "introduction", "conclusion"):
            assert list_day(o).date() in paper[name].dates, name


@special
def members_throughout_with_a_gap(shared):
    return index_study(shared, "IDX30", "2021-01-01", "2023-12-31", members="throughout")


@special
def a_list_from_after_the_purchase(shared):
    return index_study(shared, "IDX30", "2018-01-01", "2018-12-31", holdout_end="2019-03-29")


@special
def the_authors_own_list(shared):
    files = {"membership.csv": "ticker\nAAAA\nBBBB\nCCCC\nDDDD\n"}
    prices = random_prices(3, 3).set_axis(["AAAA", "BBBB", "CCCC", "^JKSE"], axis=1)
    params = {"method": "all", "risk_free": 0, "start": "2022-01-03", "end": "2022-06-20"}
    return Given(params, prices, files=files)


@special
def rolling_members(shared):
    params = {"members": "rolling", "walk_forward": True, "rebalance": 120, "window": 100}
    return index_study(shared, "LQ45", "2017-01-01", "2018-12-31", **params)


@check("cut-short")
def cut_short(s, o):
    last = o.days[-1]
    unit = {"weekly": "%G %V", "monthly": "%Y %m", "yearly": "%Y"}[o.p.frequency]
    assert (last + pd.offsets.BDay()).strftime(unit) == last.strftime(unit)


@check("list-age")
def list_age(s, o):
    years = (pd.Timestamp(o.p.start) - list_day(o)).days // 366
    assert list_day(o) + pd.DateOffset(years=years) < pd.Timestamp(o.p.start)
    s.numbers(years)
    s.days(o.p.start)


@check("suggest-own-list")
def suggest_own_list(s, o):
    assert not known(o)
