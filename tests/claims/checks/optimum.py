"""The derivation's conditions on the data, and what they say of the weights."""

import numpy as np

from claims.checks import check
from claims.checks.meaning import slopes


def at_cap(o):
    weights = o.best.weights
    return weights.index[(weights > o.p.max_weight - 1e-9) & (o.p.max_weight < 1)]


def free(o):
    return o.best.held.index.difference(at_cap(o))


def margins(o):
    return slopes(o, o.best.weights)


@check("eigenvalue")
def eigenvalue(s, o):
    stocks = o.best.weights.index
    matrix = o.returns[stocks].cov() if o.p.weighting.covariance else o.estrada.loc[stocks, stocks]
    np.linalg.cholesky(matrix)
    s.numbers(o.number, np.linalg.svd(matrix, compute_uv=False).min())


@check("multiplier")
def multiplier(s, o):
    rates = margins(o)[free(o)]
    assert np.allclose(rates, rates.mean(), rtol=1e-4, atol=0)
    s.numbers(o.number, rates.mean())
    s.says("strictly|tidak menyentuh", len(at_cap(o)))
    assert s.has("strictly|held|menyentuh|positif") == (len(free(o)) < len(o.best.weights))


@check("target-multipliers")
def target_multipliers(s, o):
    rates = margins(o)[free(o)]
    line = np.polyfit(o.means[free(o)], rates, 1)
    assert np.allclose(np.polyval(line, o.means[free(o)]), rates, rtol=1e-4, atol=0)
    s.numbers(o.number, line)


@check("equal-margins")
def equal_margins(s, o):
    parts = o.best.weights * margins(o)
    assert np.allclose(parts / parts.sum(), o.best.weights, atol=1e-5)


@check("left-out")
def left_out(s, o):
    rates, unheld = margins(o), o.best.weights.index[o.best.weights == 0]
    assert rates[unheld].min() >= rates[o.best.held.index].max() * (1 - 1e-4)
    s.says("Estrada\\S*", o.p.optimizer == "estrada" and len(unheld) > 1)
    (nearest,) = s.stocks
    s.names(nearest)
    s.numbers(len(unheld) if len(unheld) > 1 else None, rates[unheld].min())
    assert nearest in unheld and np.isclose(rates[nearest], rates[unheld].min(), rtol=1e-4, atol=0)


@check("cap-idle")
def cap_idle(s, o):
    assert o.best.weights.max() < o.p.max_weight


@check("capped")
def capped(s, o):
    s.names(at_cap(o))
    s.numbers(o.p.max_weight)


@check("mean-no-help")
def mean_no_help(s, o):
    richest = o.means[o.best.weights.index].idxmax()
    s.names(richest)
    assert o.p.target_return is None and o.best.weights[richest] == 0


@check("means-ignored")
def passed_over(s, o):
    richest = o.means[o.best.weights.index].idxmax()
    s.names(richest)
    s.numbers(o.best.weights[richest] or None)
    assert o.p.target_return is None and o.best.weights[richest] < 0.5 / len(o.best.weights)


@check("target-shapes")
def target_shapes(s, o):
    assert o.p.target_return is not None
