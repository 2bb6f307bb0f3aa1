"""Value at risk, expected shortfall and their back-test."""

import numpy as np
import pandas as pd
from scipy import stats
from scipy.special import xlogy

from claims.cases import Given, special
from claims.checks import check
from claims.checks.moves import repeated
from claims.checks.phrases import NO, NOT
from studies import prices_from


def in_money(o):
    return o.best.losses(o.best.earned)


def from_logs(o):
    return o.best.losses(o.best.returns)


@check("var")
def var(s, o):
    s.numbers(o.p.capital, o.p.confidence, o.p.holding_period, o.number, in_money(o)[0])


@check("log-var")
def log_var(s, o):
    s.numbers(from_logs(o)[0])


@check("var-summary")
def var_summary(s, o):
    real, logged = in_money(o)[0], from_logs(o)[0]
    figures = [real, o.p.confidence] if s.lang == "en" else [o.p.confidence, real]
    s.numbers(o.p.capital, o.p.holding_period, figures, logged if abs(logged - real) > 1 else None)


@check("no-loss")
def no_loss(s, o):
    assert in_money(o)[0] == 0


@check("worst-return")
def worst_return(s, o):
    worst = -o.best.earned.min() * o.p.capital * o.p.holding_period**0.5
    assert np.isclose(in_money(o)[0], worst)


@check("var-share")
def var_share(s, o):
    losses = -o.best.earned * o.p.capital
    s.numbers((losses > in_money(o)[0] + 1e-6).sum(), o.size, losses.max())


@check("shortfall")
def shortfall(s, o):
    var, real = in_money(o)
    s.numbers([real, var, from_logs(o)[1] if o.logged else None] if real else None)


def window(o):
    return o.p.var_window or min(250, o.size // 2)


def breaches(o, method=None):
    returns, size = o.best.returns, window(o)
    limits = [o.best.tail(returns[at - size : at], method)[0] for at in range(size, o.size)]
    return returns[size:] < np.array(limits)


def likelihood(hits, rate=None):
    rate = (hits.mean() if len(hits) else 0) if rate is None else rate
    return xlogy(hits.sum(), rate) + xlogy((~hits).sum(), 1 - rate)


def coverage(o, method=None):
    hits = breaches(o, method)
    return 2 * (likelihood(hits) - likelihood(hits, 1 - o.p.confidence))


def clustering(o, method=None):
    hits = breaches(o, method)
    before, after = hits[:-1], hits[1:]
    return 2 * (likelihood(after[before]) + likelihood(after[~before]) - likelihood(after))


@check("var-window")
def var_window(s, o):
    s.numbers(1 - o.p.confidence, window(o))


@check("short-var-window")
def short_var_window(s, o):
    s.numbers(window(o))
    assert 1 / (window(o) + 1) > 1 - o.p.confidence


@check("breaches")
def breach_count(s, o):
    hits = breaches(o)
    counts = [hits.sum() or None, len(hits)]
    s.numbers(counts if s.lang == "en" else counts[::-1], len(hits) * (1 - o.p.confidence))
    s.says(NO, not hits.any())


@check("kupiec")
def kupiec(s, o):
    rejected, rate = stats.chi2.sf(coverage(o), 1) < 0.05, 1 - o.p.confidence
    s.numbers(0.05, rate)
    s.says(NOT, not rejected)
    s.says("frequent|sering", rejected and breaches(o).mean() > rate)


@check("independence")
def independence(s, o):
    s.says("uninformative|informatif", breaches(o).sum() < 2)
    if breaches(o).sum() >= 2:
        s.says(NOT, stats.chi2.sf(clustering(o), 1) >= 0.05)


@check("joint-test")
def joint_test(s, o):
    s.says(NOT, stats.chi2.sf(coverage(o) + clustering(o), 2) >= 0.05)


@check("few-breaches", "var-weak-tests")
def few_breaches(s, o):
    assert (o.size - window(o)) * (1 - o.p.confidence) < 10


@special
def never_a_loss(shared):
    params = {"downside": "zero", "risk_free": 0, "uncertainty": True, "draws": 100}
    return Given(params, prices_from(pd.DataFrame({"AAAA": np.linspace(0.001, 0.02, 60)})))


@check("kupiec-failed")
def kupiec_failed(s, o):
    assert stats.chi2.sf(coverage(o), 1) < 0.05
    s.says("often|sering", breaches(o).mean() > 1 - o.p.confidence)


@check("var-worst")
def var_worst(s, o):
    worst = -o.best.earned.min() * o.p.capital
    assert worst > in_money(o)[0]
    s.numbers(worst)
    if not o.p.returns_file:
        s.says("repeated|diperbarui", repeated(o)[o.days[o.best.earned.argmin()]])


@check("var-rank")
def var_rank(s, o):
    place = 1 if s.has("second|kedua") else 2
    assert np.sort(o.best.earned)[place] == o.best.tail(o.best.earned)[0]
