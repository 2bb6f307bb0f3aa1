"""What the screens by mean, correlation and Sharpe index kept."""

from itertools import combinations

from claims.cases import Given, special
from claims.checks import check
from claims.checks.phrases import EVERY, RISKIER
from claims.checks.stages import seen, staged
from claims.oracle import highest
from studies import random_prices


def gainers(o):
    return list(o.means.index[o.means > 0])


def top(o):
    return sorted(o.own_sharpes.sort_values(ascending=False, kind="stable").index[: o.p.top])


def keeps(s, o, kept):
    s.says(EVERY, len(kept) == len(o.stocks))
    s.numbers(len(kept) if len(kept) < len(o.stocks) else None)


@check("kept-positive")
@staged("positive-mean")
def kept_positive(s, o):
    keeps(s, o, gainers(o))


@check("dropped-losers")
@staged("positive-mean", "correlation")
def dropped_losers(s, o):
    losers = o.means.index[o.means <= 0]
    s.names(losers if len(losers) <= 5 else [])
    s.numbers(len(losers) if len(losers) > 5 else None)


@check("gainers")
@staged("positive-mean")
def left(s, o):
    (gainer,) = gainers(o)
    s.names(gainer)


@check("kept-by-rank")
@staged("top-sharpe")
def kept_by_rank(s, o):
    keeps(s, o, top(o))


@check("ranking")
@staged("top-sharpe")
def ranking(s, o):
    s.numbers(o.own_sharpes.max())
    s.names(highest(o.own_sharpes), top(o))


@check("below-rate")
@staged("top-sharpe")
def below_rate(s, o):
    below = [each for each in top(o) if o.means[each] < o.rate]
    assert below
    s.names([] if len(below) == len(top(o)) > 1 else below)
    s.says("log|logaritmik", o.logged)


@check("notice-negative-ranking")
@staged("top-sharpe")
def negative_ranking(s, o):
    s.names([each for each in top(o) if o.own_sharpes[each] < 0])
    s.says(RISKIER)


def pairs(o):
    rho = o.spearman.to_dict()
    return {(a, b) for a, b in combinations(gainers(o), 2) if rho[a][b] < o.p.threshold}


def partnered(o):
    return sorted({stock for pair in pairs(o) for stock in pair})


def candidates(o):
    """Largest first, then alphabetical."""
    linked, stocks = pairs(o), partnered(o)
    return [
        subset
        for size in range(o.p.max_size or len(stocks), o.p.min_size - 1, -1)
        for subset in combinations(stocks, size)
        if len({x for pair in combinations(subset, 2) if pair in linked for x in pair}) == size
    ]


# How each screen that forms several candidates does so.
CANDIDATES = {"correlation": candidates}


def feasible(o, every=None):
    """The candidates that can meet the cap and reach the target."""
    cap, target = o.p.max_weight, o.p.target_return
    if not o.p.long_only or o.p.optimizer not in ("estrada", "exact", "variance", "equal"):
        # Which of these have an optimum is tested with the solvers.
        solved = {tuple(each.weights.index) for each in o.candidates}
        return [each for each in every or candidates(o) if each in solved]

    def reach(means):
        return sum(max(0, min(cap, 1 - at * cap)) * mean for at, mean in enumerate(means))

    def allowed(subset):
        means = sorted(o.means[each] for each in subset)
        in_range = target is None or reach(means) <= target <= reach(means[::-1])
        return len(subset) * cap >= 1 - 1e-9 and in_range

    return [each for each in every or candidates(o) if allowed(each)]


@check("pairs-abstract")
@staged("correlation")
def pairs_abstract(s, o):
    if o.p.screen.name != "correlation" or len(candidates(o)) == 1:
        s.numbers(o.p.threshold, len(partnered(o)))
        return
    every, allowed = len(candidates(o)), len(feasible(o))
    s.numbers(o.p.threshold, len(partnered(o)), every, allowed if allowed < every else None)


@check("numbering")
@staged("correlation")
def numbering(s, o):
    assert [tuple(each.weights.index) for each in o.candidates] == feasible(o)


@check("none-below-zero")
@staged("correlation")
def none_below_zero(s, o):
    assert o.spearman.loc[list(gainers(o)), list(gainers(o))].to_numpy().min() >= 0


@check("pair-count")
@staged("correlation")
def pair_count(s, o):
    s.numbers(len(gainers(o)), len(pairs(o)), o.p.threshold)


@check("pairs-kept")
@staged("correlation")
def pairs_kept(s, o):
    s.names(partnered(o))
    s.numbers(len(candidates(o)) if o.p.screen.name == "correlation" else None)


@check("unpartnered")
def unpartnered(s, o):
    held = o.best.held.index
    s.names([x for x in held if not (o.spearman.loc[x, held.drop(x)] < o.p.threshold).any()])


@check("notice-infeasible")
def infeasible(s, o):
    every = CANDIDATES[o.p.screen.name](seen(o, o.p.screen.name))
    s.numbers(len(every), len(every) - len(feasible(o, every)))


@special
def some_candidates_miss_the_cap(shared):
    params = {"method": "correlation", "threshold": 1, "max_weight": 0.3, "risk_free": 0}
    return Given(params, random_prices(6, 5, drift=0.006))


@special
def negative_candidates(shared):
    params = {"method": "correlation", "threshold": 1, "risk_free": "90%", "day_count": 200}
    return Given(params | {"min_size": 2}, random_prices(6, 4, drift=0.002))


@special
def tied_candidates(shared):
    prices = random_prices(1, 2, drift=0.004)
    params = {"method": "correlation", "threshold": 0.9, "min_size": 2, "risk_free": 0}
    return Given(params, prices.assign(TWIN=prices["S00"]))


@check("unsure-signs")
@staged("positive-mean", "correlation")
def unsure_signs(s, o):
    unsure = int((o.means.abs() <= 2 * o.returns.sem()).sum())
    s.says("every|semua", unsure == len(o.means))
    s.numbers([unsure, len(o.means)] if unsure < len(o.means) else None, 2)


@special
def every_stock_is_kept_whatever_its_index(shared):
    return Given({"method": "top-sharpe", "top": 4, "risk_free": "60%"}, random_prices(2, 4))
