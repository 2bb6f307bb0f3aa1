"""Prices that jump or stand still. Which moves are unusual is the study's own judgement."""

from copy import copy

import numpy as np
import pandas as pd
import pytest

from claims.cases import Given, index_study, special
from claims.checks import check
from claims.oracle.prices import INDEX, RUN, still_days
from studies import prices_from, random_prices

MOST_TOLD = 10


def changes(prices):
    return prices / prices.shift() - 1


def splits(o):
    moves = changes(o.filled[o.stocks + [INDEX] * (INDEX in o.filled)])
    found = ((moves < -0.4) | (moves > 0.6)).unstack()
    return list(found.index[found])


def unusual(findings, split=(True, False)):
    jumps = (each for each in findings if each["jump"] and each["jump"]["split"] in split)
    return [(each["ticker"], pd.Timestamp(each["date"])) for each in jumps]


def in_sample(o):
    return [(stock, day) for stock, day in unusual(o.json["findings"]) if day > o.days[0]]


def days_of(o, stock):
    return [day for each, day in in_sample(o) if each == stock]


@check("splits")
def split_count(s, o):
    s.numbers(len({stock for stock, _ in splits(o)}), 0.4, 0.6)


@check("notice-jump")
def split_days(s, o):
    s.numbers(0.4, 0.6)
    s.names(*(stock for stock, _ in splits(o)))
    s.days([day for _, day in splits(o)])


@check("move-rule")
def move_rule(s, o):
    s.numbers(0.1)
    s.says("such jumps|lonjakan", splits(o))
    assert all(abs(changes(o.filled[x])[day]) >= 0.1 for x, day in in_sample(o))


def repeated(o):
    prices = o.filled.drop(columns=INDEX, errors="ignore").dropna(axis="columns")
    still = (prices.diff() == 0) & o.quotes[prices.columns].notna()
    if len(prices.columns) < 10:
        is_telling = len(prices.columns) > 2 and still.mean().prod() * len(still) < 0.1
        return still.all(axis=1) & is_telling
    share = still.mean(axis=1)
    first = (share > 0.5) & ((share > 4 * share.median()) | (share > 0.75))
    return first | (first.shift(fill_value=False) & (share > 2 * share.median()) & (share > 0.2))


def is_late(o, stock, day):
    return (repeated(o) | o.quotes[stock].isna()).shift(fill_value=False)[day]


@check("late-moves")
def late_moves(s, o):
    s.names(sorted({x for x, day in in_sample(o) if is_late(o, x, day)}))


@check("move-count")
def move_count(s, o):
    found = in_sample(o)
    s.numbers(len(found), len(dict(found)))


def without_moves(o, stock):
    returns = o.returns[stock]
    rows = returns.index.searchsorted([day for day in days_of(o, stock) if day > o.days[0]])
    return returns.drop(returns.index[rows])


def calmed(o):
    """The oracle with each unusual return replaced by the mean of its stock's others."""
    calm = copy(o)
    rest = pd.DataFrame({stock: without_moves(o, stock) for stock in o.stocks}, o.returns.index)
    calm.estimate(rest.fillna(rest.mean()))
    return calm


def sway(o):
    """The capital that moves and the Sharpe index, from the weights that the study found."""
    calm, weights = calmed(o), pd.Series(o.json["without_moves"]["weights"])
    if o.p.method == "top-mean":
        assert set(weights.index) <= set(calm.means.nlargest(o.p.top).index)
    if o.p.method in ("positive-mean", "correlation"):
        assert (calm.means[o.json["without_moves"]["kept"]] > 0).all()
    changes = weights.sub(o.best.held, fill_value=0)
    moved = max(changes.clip(lower=0).sum(), -changes.clip(upper=0).sum())
    return moved if moved >= 0.00005 else None, calm.mix(weights).sharpe


@check("moves-sway")
def moves_sway(s, o):
    s.numbers(sway(o))
    then, now = set(o.best.held.index), set(o.json["without_moves"]["weights"])
    s.names(*((now - then, then - now) if sway(o)[0] else ()))


@check("moves-gainer")
def moves_gainer(s, o):
    weights = pd.Series(o.json["without_moves"]["weights"])
    rises, (stock,) = weights.sub(o.best.held, fill_value=0), s.stocks
    assert rises[stock] == pytest.approx(rises.max()) and rises.max() > 0
    s.names(stock)
    s.numbers(weights[stock])


@check("moves-sensitive")
def moves_sensitive(s, o):
    moved, sharpe = sway(o)
    s.says("weights|bobot", (moved or 0) >= 0.05)
    assert (moved or 0) >= 0.05 or abs(sharpe / o.best.sharpe - 1) >= 0.25


@check("moves-matter")
def moves_matter(s, o):
    s.numbers(sway(o))
    entering = set(o.json["without_moves"]["weights"]) - set(o.best.held.index)
    weights = pd.Series(o.json["without_moves"]["weights"])
    leaving = set(o.best.held.index) - set(weights.index)
    is_led = weights.sub(o.best.held, fill_value=0).idxmax() in entering
    told = [entering if is_led else [], leaving] if sway(o)[0] else []
    s.names(*(each for each in told if len(each) <= 3))


@check("moves-idle")
def moves_idle(s, o):
    assert sway(o) == (None, pytest.approx(o.best.sharpe, abs=1e-6))
    s.says("although|meskipun", o.json["without_moves"]["kept"] != o.kept)


@check("moves-needed")
def moves_needed(s, o):
    assert not o.json["without_moves"]["weights"]
    assert o.p.method != "positive-mean" or o.p.target_return or calmed(o).means.max() <= 0


@special
def the_only_gain_is_a_jump(shared):
    returns = {"AAAA": np.tile([0.01, -0.011], 40), "BBBB": np.tile([-0.012, 0.01], 40)}
    returns["AAAA"][30] = 0.3
    return Given({"downside": "zero", "risk_free": 0}, prices_from(returns))


@check("idle-movers")
def idle_movers(s, o):
    s.numbers(len(in_sample(o)))
    s.names(list(dict(in_sample(o))))


@special
def moves_of_stocks_that_are_not_held(shared):
    return index_study(shared, "LQ45", "2019-02-01", "2020-01-31")


@check("few-moves")
def few_moves(s, o):
    told = [(stock, day) for stock in s.stocks for day in days_of(o, stock)]
    s.names(list(dict(in_sample(o))))
    s.numbers([changes(o.filled[stock])[day] for stock, day in told])
    s.days([day for _, day in told])


@check("one-move")
def one_move(s, o):
    [(stock, day)] = in_sample(o)
    change = changes(o.filled[stock])[day]
    s.names(stock)
    s.numbers(abs(change))
    s.days(day)
    s.says("fell|turun", change < 0)


@check("without-moves")
def estimates_without_moves(s, o):
    (stock,) = s.stocks
    s.names(stock)
    returns, excess, rest = o.returns[stock], o.excess[stock], without_moves(o, stock)
    shortfalls = rest - rest.mean() if o.p.downside == "mean" else excess[rest.index]
    pairs = [
        [rest.mean(), returns.mean()],
        [np.mean(each.clip(upper=0) ** 2) for each in (shortfalls, excess)],
    ]
    pairs = pairs if o.p.reports_semivariance else pairs[:1]
    s.numbers(pairs if s.lang == "en" else [each[::-1] for each in pairs])


@check("move-remedy")
def move_remedy(s, o):
    fell = any(changes(o.filled[x])[day] < 0 for x, day in in_sample(o))
    s.says("dividends?|dividen", fell)
    assert all(changes(o.filled[x])[days_of(o, x)].min() < 0 for x in s.stocks)
    s.names(s.stocks)


def largest(s, found, size):
    """A warning tells of the ten largest findings, in their own order, and counts the rest."""
    told = sorted(found, key=size, reverse=True)[:MOST_TOLD]
    assert s.unnamed == len(found) - len(told)
    return [each for each in found if each in told]


def tells_moves(s, findings, prices):
    moves = changes(prices)
    told = largest(s, unusual(findings, [False]), lambda each: abs(moves[each[0]][each[1]]))
    s.names(*(stock for stock, _ in told))
    s.numbers([moves[stock][day] for stock, day in told])
    s.days([day for _, day in told])


check("notice-move")(lambda s, o: tells_moves(s, o.json["findings"], o.filled))
check("notice-holdout-move")(
    lambda s, o: tells_moves(s, o.json["holdout"]["findings"], o.holdout.prices)
)
check("notice-walk-forward-move")(
    lambda s, o: tells_moves(s, o.json["walk_forward"]["findings"], o.walk.prices)
)


def long_runs(prices):
    return prices[still_days(prices) >= RUN]


def last_run(prices):
    run = int(still_days(prices).iloc[-1])
    return prices.tail(run if run >= 3 else 0)


def standing(prices, run, floor):
    """Each stock's days in such a run, of those that rest on Rp50 or of those that do not."""
    found = {stock: run(prices[stock]) for stock in prices}
    return {x: e.index for x, e in found.items() if len(e) and floor in (None, (e == 50).all())}


def tells_runs(s, prices, run, floor, *limits):
    runs = standing(prices, run, floor)
    told = largest(s, list(runs), lambda stock: len(runs[stock]))
    s.names(*told)
    s.numbers(limits, [len(runs[stock]) for stock in told])
    s.days([runs[stock][[0, -1] if run is long_runs else [0]] for stock in told])


def excluded(o, reason):
    return o.filled[[stock for stock, each in o.excluded.items() if each == reason]]


RUNS = {
    "stale": lambda o: (excluded(o, "stale"), long_runs, False, o.p.max_stale),
    "stale-floor": lambda o: (excluded(o, "stale"), long_runs, True, 50, o.p.max_stale),
    "frozen": lambda o: (excluded(o, "frozen"), last_run, False),
    "frozen-floor": lambda o: (excluded(o, "frozen"), last_run, True, 50),
    "flat-run-floor": lambda o: (o.filled[o.stocks], long_runs, True, 50),
    "stale-end": lambda o: (o.filled[o.stocks], last_run, False),
    "stale-end-floor": lambda o: (o.filled[o.stocks], last_run, True, 50),
    "holdout-flat-run": lambda o: (o.holdout.prices[o.holdout.held], long_runs, None),
    "walk-forward-flat-run": lambda o: (o.walk.prices[o.walk.held], long_runs, None),
}
for _kind, _of in RUNS.items():
    check(f"notice-{_kind}")(lambda s, o, of=_of: tells_runs(s, *of(o)))


@check("unpriced-names")
def unpriced_names(s, o):
    period = o.table[o.days[0] : o.days[-1]]
    s.names([each for each in o.asked if each not in period or not (period[each] > 0).any()])


@check("all-priceless")
def all_priceless(s, o):
    unpriced_names(s, o)
    s.names(o.excluded)
    assert not o.quotes[o.stocks].isna().any(axis=None)


@check("few-fills")
def few_fills(s, o):
    gaps = o.quotes[[each for each in o.quotes if each in o.stocks]].isna().any(axis=1)
    s.days(gaps.index[gaps])
    s.says(r"enters? no|tidak digunakan", not gaps[o.days].any())


@check("few-runs")
def few_runs(s, o):
    (stock,), (first, last) = s.stocks, map(pd.Timestamp, s.dates)
    still = o.filled[stock].diff() == 0
    inside = still[first:last]
    assert inside.all() and len(inside) >= RUN
    assert not still[:first].iloc[-2] and not still[last:].iloc[1:2].any()
    s.names(stock)
    s.days(first, last)


@check("flat-runs")
def flat_runs(s, o):
    s.numbers(len(standing(o.filled[o.stocks], long_runs, False)), RUN)


@check("notice-flat-run")
def flat_run_names(s, o):
    s.numbers(RUN)
    s.names(standing(o.filled[o.stocks], long_runs, False))


@special
def every_way_to_stand_still(shared):
    """The period ends on row 200."""
    prices = random_prices(8, 10, 260)
    runs = [(40, 90), (188, 201), (60, 73), (196, 201)]
    for column, (first, after) in enumerate([*runs, *runs, (220, 240)]):
        stock = prices.columns[column]
        prices[stock] *= 50 / prices[stock].iloc[first] if column < 4 else 1
        prices.iloc[first:after, column] = round(prices[stock].iloc[first], 6)
    prices.iloc[230:, 9] *= 0.75
    params = {"method": "all", "max_weight": 0.17, "risk_free": 0, "walk_forward": True}
    days = {"end": prices.index[200].date(), "holdout_end": prices.index[-1].date()}
    return Given(params | days | {"rebalance": 200, "window": 30}, prices)
