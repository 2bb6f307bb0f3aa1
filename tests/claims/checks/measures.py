"""Return, risk and performance."""

import numpy as np
from scipy import stats

from claims.cases import Given, index_study, special
from claims.checks import check, rule
from claims.checks.phrases import NO, RISKIER, numbered
from claims.oracle import highest, lowest
from claims.oracle.weightings import OWN_RISKS
from studies import prices_from

LOG = "log|logaritmik"
# The risk by which each optimiser's candidates are compared, with its printed decimals.
MINIMISED = {"exact_semivariance": ("true_semivariance", 8), "stdev": ("stdev", 6)}


def minimised(o):
    return MINIMISED.get(o.p.weighting.minimises, ("semivariance", 8))


def earned(o):
    return o.best.earned.mean() if o.logged else o.best.mean


@check("return-and-risk")
def return_and_risk(s, o):
    downside = o.p.optimizer == "estrada" or o.p.sharpe_denominator != "stdev"
    own = OWN_RISKS[o.p.optimizer](o.best) if o.p.optimizer in OWN_RISKS else None
    own = o.best.stdev if downside and o.p.optimizer == "variance" else own
    s.numbers(o.best.mean, own, o.best.semideviation if downside else o.best.stdev)
    s.says(LOG, o.logged)


@check("own-true-semivariance")
def own_true_semivariance(s, o):
    s.numbers(o.best.true_semivariance)


@check("own-stdev")
def own_stdev(s, o):
    s.numbers(o.best.stdev)


@check("sharpe")
def sharpe(s, o):
    s.numbers(o.best.sharpe)


@check("earned")
def earned_in_money(s, o):
    s.numbers(earned(o), o.rate)
    s.compares(earned(o), o.rate)
    s.says("disagrees|tidak sejalan", (earned(o) > o.rate) != (o.best.sharpe > 0))


@check("sharpe-verdict")
def sharpe_verdict(s, o):
    s.numbers(o.best.sharpe)
    s.compares(earned(o), o.rate)


@check("notice-negative-sharpe")
def negative_sharpe(s, o):
    assert o.best.mean < o.rate
    s.says(LOG, o.logged)
    s.says("simple|sederhananya", earned(o) > o.rate)
    s.says(RISKIER, len(o.eligible) > 1)


@rule
def the_summaries_say_when_the_portfolio_earned_less_than_the_rate(paper, o):
    if earned(o) < o.rate - 5e-7:
        for name in ("abstract", "conclusion"):
            paper[name].says(r"below the \w+ risk-free|lebih rendah daripada suku bunga")


@check("behind-compounded")
def behind_compounded(s, o):
    grown = np.prod(np.maximum(1 + o.best.earned, 0)) - 1
    s.numbers(grown, o.interest)
    assert earned(o) > o.rate and grown < o.interest


@check("behind-yearly")
def behind_yearly(s, o):
    assert o.rate < earned(o) < o.yearly_rate / o.year


@check("yearly-shortfall")
def yearly_shortfall(s, o):
    behind_yearly(s, o)
    s.numbers(earned(o) * o.year, o.yearly_rate)


@check("year-length")
def year_length(s, o):
    s.numbers(o.year)


@check("full-rate")
def full_rate(s, o):
    weights = o.best.weights
    fair = weights @ (o.means[weights.index] - o.yearly_rate / o.year) / o.best.risk
    assert fair < o.best.sharpe
    s.numbers(o.divisor, o.year / o.divisor, o.year, o.year, o.number, fair)


@check("mean")
def mean(s, o):
    s.numbers(o.number, o.best.mean, None if o.returns is None else o.best.mean * o.year)
    s.says(LOG, o.logged)


def leads(s, o, value, leaders):
    s.says(NO, o.best.number in leaders)
    named = numbered(leaders) if s.has("for portfolios?|pada portofolio") else None
    s.numbers([] if o.best.number in leaders else [value, named])


@check("richest")
def richest(s, o):
    leads(s, o, o.measured("mean").max(), highest(o.measured("mean")))


@check("least-risky")
def least_risky(s, o):
    measure, decimals = minimised(o)
    risks = o.measured(measure)
    leads(s, o, risks.min(), lowest(risks, decimals))
    s.says("true|sebenarnya", measure == "true_semivariance")


@check("estrada-risk")
def estrada_risk(s, o):
    s.numbers(o.number, o.best.semivariance, o.best.semideviation)


@check("downside-only")
def downside_only(s, o):
    own, size = o.best.true_semivariance, len(o.best.weights)
    equal = o.mix(o.best.weights * 0 + 1 / size).true_semivariance if size > 1 else None
    s.numbers(o.number, own, equal)
    if size > 1:
        s.compares(own, equal, within=1e-8)


@check("equal-safer")
def equal_safer(s, o):
    equal = o.mix(o.best.weights * 0 + 1 / len(o.best.weights)).true_semivariance
    s.numbers(equal)
    s.compares(equal, o.best.true_semivariance)


@check("true-risk")
def true_risk(s, o):
    true, estrada = o.best.true_semivariance, o.best.semivariance
    s.says("zero|nol", true < 1e-20)
    if true >= 1e-20 and estrada / true >= 1.0005:
        s.numbers(o.number, estrada, true, estrada / true - 1)
    else:
        s.numbers(o.number if len(o.best.held) > 1 or true < 1e-20 else None)


@check("stdev")
def stdev(s, o):
    market = None if o.market is None else o.market.std() * o.year**0.5
    s.numbers(o.number, o.best.stdev * o.year**0.5, market)


@check("performance-table")
def performance_table(s, o):
    s.says("other|lainnya", o.market is not None)


def sortino_of(returns, o):
    downside = np.sqrt(np.mean(np.minimum(returns - o.rate, 0) ** 2))
    return (returns.mean() - o.rate) / downside if downside > 1e-9 else None


@check("sortino")
def sortino(s, o):
    own, market = sortino_of(o.best.returns, o), sortino_of(o.market, o)
    s.numbers(o.number, own, market)
    s.compares(own, market)
    assert max(own, market) >= 0
    if o.logged and (o.best.earned > -1).all():
        whole = sortino_of(np.log1p(o.best.earned), o)
        assert whole is None or (whole > market) == (own > market)


@check("no-sortino")
def no_sortino(s, o):
    s.numbers(o.number)
    assert sortino_of(o.best.returns, o) is None


@check("beta")
def beta(s, o):
    assert o.best.beta > 0
    s.numbers(o.best.beta, (o.best.mean - o.rate) / o.best.beta, o.market.mean() - o.rate)
    s.compares(o.best.beta, 1, within=0.05)


@check("no-treynor")
def no_treynor(s, o):
    assert o.best.beta < 5e-5
    s.numbers(o.best.beta)


@check("fair-jensen")
def fair_jensen(s, o):
    alpha = stats.linregress(o.market - o.rate, np.log1p(o.best.earned) - o.rate).intercept
    s.numbers(alpha)
    s.says("Treynor", o.best.beta > 0)  # Its order is the sign of alpha, if beta is positive.
    assert alpha > 0 > o.best.mean - o.rate - o.best.beta * (o.market.mean() - o.rate)


@check("jensen")
def jensen(s, o):
    implied = o.rate + o.best.beta * (o.market.mean() - o.rate)
    alpha = o.best.mean - implied
    s.numbers(alpha, None if o.p.frequency == "yearly" else alpha * o.year)
    s.compares(o.best.mean, implied)
    s.says(LOG, o.logged)


@special
def log_mean_below_the_rate_and_real_mean_above(shared):
    return index_study(shared, "JII", "2021-01-01", "2025-12-31", frequency="monthly", method="all")


@special
def ahead_on_average_and_behind_when_compounded(shared):
    """Gains of 10% and losses of 9.5% have a mean of 0.25%, but each pair loses 0.45%."""
    returns = {"AAAA": np.log(np.tile([1.1, 0.905], 30))}
    return Given({"downside": "zero", "risk_free": 0.04, "method": "all"}, prices_from(returns))


@special
def ahead_by_the_day_and_behind_by_the_year(shared):
    returns = {"AAAA": np.tile([0.02, -0.01, 0.01, -0.02], 15) + 0.00012}
    return Given({"downside": "zero", "risk_free": 0.04, "method": "all"}, prices_from(returns))


@special
def ahead_only_while_weekends_earn_no_interest(shared):
    """A mean log return of 0.00013 lies between 4% / 365 and 4% / 261; the simple one is higher."""
    returns = {"AAAA": np.expm1(np.tile([0.02, -0.02], 30) + 0.00013)}
    params = {"downside": "zero", "risk_free": 0.04, "method": "all", "returns": "log"}
    return Given(params, prices_from(returns))


@check("market-sharpe")
def market_sharpe(s, o):
    s.numbers((o.market.mean() - o.rate) / o.market.std())


@check("sharpe-beside-market")
def sharpe_beside_market(s, o):
    is_compared = s.has("against|sedangkan")
    s.numbers(o.best.sharpe, (o.market.mean() - o.rate) / o.market.std() if is_compared else None)


@check("equal-sharpe")
def equal_sharpe(s, o):
    equal = o.mix(o.best.weights * 0 + 1 / len(o.best.weights))
    s.numbers(equal.sharpe)
    gap = own_gap = equal.sharpe - o.best.sharpe
    if o.logged and (o.best.earned > -1).all():
        rival, own = (np.log1p(each.earned) - o.rate for each in (equal, o.best))
        own_gap = rival.mean() / rival.std(ddof=1) - own.mean() / own.std(ddof=1)
    s.says("change places|berbalik", round(gap, 6) * round(own_gap, 6) < 0)
    if s.has("higher|lower|lebih"):
        s.compares(gap)


@special
def ahead_of_equal_weights_only_by_weighted_log_returns(shared):
    return index_study(shared, "IDX30", "2020-11-02", "2021-10-29")


@check("no-means")
def seeks_least_risk(s, o):
    assert o.p.optimizer in ("estrada", "exact", "variance")
    assert o.p.target_return is None and not (o.p.risk_tolerance or o.p.risk_aversion)


@check("better-alone")
def better_alone(s, o):
    own = o.own_sharpes.reindex(o.best.held.index).dropna()
    s.names(highest(own))
    whole = None
    if o.logged and o.p.sharpe_denominator == "stdev":
        logs = np.log1p(o.best.earned)
        whole = (logs.mean() - o.rate) / logs.std(ddof=1)
    s.numbers(own.max(), whole if whole and whole > own.max() + 1e-6 else None)
    s.compares(own.max(), o.best.sharpe)
    if s.has("low risk alone|menekan risiko"):
        seeks_least_risk(s, o)
        assert o.number is None


@check("full-rate-negative")
def full_rate_negative(s, o):
    full = o.yearly_rate / o.year
    assert o.best.mean + o.best.cash * (full - o.rate) < full and o.best.mean > o.rate
    if o.p.returns == "log":  # Nor is that only because a weighted sum of log returns understates.
        assert np.log1p(o.best.earned).mean() + o.best.cash * (full - o.rate) < full


@check("behind-market")
def behind_market(s, o):
    s.compares(o.best.sharpe, (o.market.mean() - o.rate) / o.market.std())


@check("fair-sharpe")
def fair_sharpe(s, o):
    own = np.log1p(o.best.earned)
    index = (own.mean() - o.rate) / own.std(ddof=1)
    s.numbers(index)
    assert index > (o.market.mean() - o.rate) / o.market.std() > o.best.sharpe


@special
def behind_the_market_only_by_weighted_log_returns(shared):
    params = {"frequency": "weekly", "optimizer": "variance", "max_weight": 0.25}
    return index_study(shared, "IDX30", "2020-11-02", "2023-10-31", **params)
