"""The stocks' own statistics, correlations and matrix."""

import re

import numpy as np
import pandas as pd
from scipy import stats

from claims.cases import Given, special
from claims.checks import check
from claims.checks.phrases import EVERY, NO, numbered, ranges
from claims.checks.stages import seen
from claims.oracle import highest, lowest
from studies import random_prices

MOST_PRINTED = 50


@check("stock-count")
def stock_count(s, o):
    s.numbers(len(o.stocks))


@check("all-stocks")
def all_stocks(s, o):
    s.names(o.stocks)


@check("only-stock")
def only_stock(s, o):
    s.names(o.stocks)
    assert len(o.stocks) == 1


@check("one-series")
def one_series(s, o):
    s.names(o.stocks)
    s.numbers(o.means, o.returns.std())


@check("two-series")
def two_series(s, o):
    assert len(o.stocks) == 2
    richer, riskier = o.means.idxmax(), o.returns.std().idxmax()
    s.names(*dict.fromkeys([richer, riskier]))
    s.says("also|demikian pula", richer == riskier)


@check("mean-range")
def mean_range(s, o):
    ranges(s, o.means, lowest(o.means), highest(o.means))


@check("stdev-range")
def stdev_range(s, o):
    stdevs = o.returns.std()
    ranges(s, stdevs, lowest(stdevs), highest(stdevs))


@check("shapes")
def shapes(s, o):
    size = len(o.stocks)
    skewed = (stats.skew(o.returns).round(6) < 0).sum()
    heavy = (stats.kurtosis(o.returns).round(6) > 0).sum()
    counts = [
        count for count, word in ((skewed, "skewness"), (heavy, "kurtosis\\w*")) if s.has(word)
    ]
    s.says(NO, 0 in counts)
    s.says(EVERY, size in counts)
    skewed, heavy = (count if 0 < count < size else None for count in (skewed, heavy))
    if s.has("skewness") and skewed and skewed <= 3:
        s.names(o.returns.columns[stats.skew(o.returns).round(6) < 0])
    elif s.has("skewness"):
        s.numbers(skewed, skewed and size)
    else:
        s.numbers(3, heavy, heavy and size)


@check("market-statistics")
def market_statistics(s, o):
    s.numbers(o.market.mean(), o.market.std())


@check("beside-market")
def beside_market(s, o):
    size = len(o.stocks)
    counts = [
        int((own.round(6) > round(market, 6)).sum())
        for own, market in ((o.means, o.market.mean()), (o.returns.std(), o.market.std()))
    ]
    s.numbers([[count, size] for count in counts if 0 < count < size])
    for count, clause in zip(counts, s.text.split(", ")[-2:], strict=True):
        assert bool(re.search(rf"\b({NO})\b", clause)) == (count == 0)
        assert bool(re.search(rf"\b({EVERY})\b", clause)) == (count == size)


@check("prices-figure")
def prices_figure(s, o):
    s.numbers(100)
    s.names(o.best.held.index if len(o.best.held) == 1 else [])


def printed(o):
    """The chosen portfolio's stocks whose matrix fits a page."""
    members = o.best.weights.index
    return members if len(members) <= MOST_PRINTED else o.best.held.index[:MOST_PRINTED]


def correlated(o):
    means = seen(o, "correlation").means
    compared = list(means.index[means > 0]) if o.json["partners"] else []
    return next(sorted(e) for e in (compared, o.kept, printed(o)) if 0 < len(e) <= MOST_PRINTED)


@check("correlated")
def correlated_count(s, o):
    s.numbers(len(correlated(o)))
    assert not s.has("positive|positif") or (o.means[correlated(o)] > 0).all()


@check("correlation-range")
def correlation_range(s, o):
    matrix = o.spearman.loc[correlated(o), correlated(o)]
    pairs = matrix.where(np.triu(np.ones(matrix.shape, bool), 1)).stack().dropna()
    if len(highest(pairs, 3)) == len(pairs):
        s.numbers(pairs.max())
        return
    s.numbers(pairs.min(), pairs.max())
    s.names(*numbered(lowest(pairs, 3)), *numbered(highest(pairs, 3)))


@check("matrix-order")
def matrix_order(s, o):
    mix = next(each for each in o.candidates if list(each.weights.index) == s.stocks)
    s.names(mix.weights.index)
    s.numbers(mix.number if o.several else None)


@check("large-matrix")
def large_matrix(s, o):
    s.numbers(o.number, len(o.best.weights))


@check("off-diagonal")
def off_diagonal(s, o):
    stocks = sorted(printed(o))
    matrix = (o.returns.cov() if o.p.weighting.covariance else o.estrada).loc[stocks, stocks]
    pairs = matrix.where(np.triu(np.ones(matrix.shape, bool), 1)).stack().dropna()
    s.says("shown|ditampilkan", len(stocks) < len(o.best.weights))
    own, equal = np.diag(matrix).mean(), np.full(len(stocks), 1 / len(stocks))
    s.numbers(pairs.mean() / own, equal @ matrix.to_numpy() @ equal / own)


def diagonal(o):
    by_variance = o.p.weighting.covariance
    risks = o.returns.var() if by_variance else pd.Series(np.diag(o.estrada), o.stocks)
    return risks[printed(o)]


@check("risk-ratio")
def risk_ratio(s, o):
    risks = diagonal(o)
    s.names(risks.idxmax(), risks.idxmin())
    s.numbers(o.number, risks.max() / risks.min())
    s.says("shown|ditampilkan", len(risks) < len(o.best.weights))


@check("own-risks")
def own_risks(s, o):
    risks = diagonal(o)
    level = len(highest(risks, 8)) == len(risks)
    s.numbers(*([risks.max(), o.number] if level else [o.number, risks.min(), risks.max()]))
    s.names(*([] if level else [lowest(risks, 8), highest(risks, 8)]))


@special
def more_stocks_than_returns(shared):
    params = {"method": "all", "risk_free": 0.05, "max_weight": 0.025, "frequency": "weekly"}
    return Given(params, random_prices(1, 60, 200))


@check("lone-pair")
def lone_pair(s, o):
    first, second = correlated(o)
    s.names([first, second])
    s.numbers(o.spearman.loc[first, second])
