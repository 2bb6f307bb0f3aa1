"""What the results mean: who bears the risk, how concentrated the holdings are, and the limits."""

from itertools import combinations

import numpy as np
import pandas as pd

from claims.cases import Given, index_study, special
from claims.checks import check
from claims.checks.phrases import EVERY, NO
from claims.oracle import highest, lowest
from studies import prices_from, random_prices

DEGREES = [
    "very low|sangat rendah",
    "(?<!very )low|(?<!sangat )rendah",
    "moderate|sedang",
    "(?<!very )strong|(?<!sangat )kuat",
    "very strong|sangat kuat",
]
MOST_ALLOCATED = MOST_LINES = 5


def risk_of(o, weights):
    """The square of the risk that the discussion divides among the stocks."""
    mix, measure = o.mix(weights), o.p.weighting.minimises
    mix.cash = 0  # Weights that are moved a little do not sum to one.
    if o.p.optimizer == "mad":
        return np.abs(mix.returns - mix.returns.mean()).mean() ** 2
    if measure == "exact_semivariance":
        return mix.true_semivariance
    return mix.semivariance if measure == "semivariance" else mix.stdev**2


def slopes(o, weights):
    """The risk's derivative by each weight, by central differences."""
    step, steps = 1e-6, np.eye(len(weights))
    change = [risk_of(o, weights + step * e) - risk_of(o, weights - step * e) for e in steps]
    return pd.Series(change, weights.index) / (2 * step)


def equal_shares(o):
    rates = slopes(o, o.best.weights * 0 + 1 / len(o.best.weights))
    return rates / rates.sum()


def alone(o):
    return pd.Series({each: risk_of(o, {each: 1}) ** 0.5 for each in o.best.weights.index})


def companies(s, o, *tickers, rest=()):
    """Each stock in this order, and on real data under its company's name."""
    s.stocks = list(dict.fromkeys(s.stocks))
    s.names(*tickers, rest)
    if o.given.facts:
        names = pd.read_csv(o.given.facts / "companies.csv", index_col=0)["name"]
        assert all(f"{names[each]} ({each})" in s.text for each in tickers if each in names)


def by_size(o):
    held = o.best.held
    return held[held.abs().sort_values(ascending=False, kind="stable").index]


def allocated(s, o):
    """Check the names of a list of holdings, and return the sizes that it must give."""
    held = by_size(o)
    named = len(held) if len(held) <= MOST_ALLOCATED else MOST_ALLOCATED - 1
    companies(s, o, *held.index[:named], rest=held.index[named:])
    rest = [held.iloc[named:].sum()] if named < len(held) else []
    if s.has("[A-Z][A-Z\\d]+ <?−?\\d[\\d.,]*%"):  # In percent, each of the rest has its own.
        rest += [*held.iloc[named : len(held) - s.unnamed]]
    return np.array([*held.iloc[:named].abs(), *rest, *[o.best.cash] * bool(o.best.cash)])


def by_sector(o):
    sectors = pd.read_csv(o.given.facts / "companies.csv", index_col=0)["sector"]
    return o.best.held.groupby(sectors[o.best.held.index])


def largest_sector(o):
    return by_sector(o).sum().max()


@check("amounts")
def amounts(s, o):
    s.numbers(o.p.capital, o.number, allocated(s, o) * o.p.capital)


@check("grown")
def grown(s, o):
    wealth = (1 + o.simple).prod() * o.p.capital
    s.numbers(o.p.capital, wealth.max(), wealth.min())
    companies(s, o, highest(wealth, 0)[0], lowest(wealth, 0)[0])


@check("mean-gain")
def mean_gain(s, o):
    gain = o.best.earned.mean() * o.p.capital
    s.numbers(o.p.capital, o.number, abs(gain))
    s.says("lost|kerugian", gain < 0)
    s.says("simple|sederhananya", o.logged)
    s.says("negative|negatif", o.best.mean < 0 < gain)


@check("own-log-mean")
def own_log_mean(s, o):
    own = np.log1p(o.best.earned).mean()
    s.numbers(own)
    assert (own - o.rate) * (o.best.mean - o.rate) < 0
    s.compares(own, o.rate)


@check("compounded")
def compounded(s, o):
    interest = o.interest if s.has("whereas|sedangkan") else None
    s.numbers(np.maximum(1 + o.best.earned, 0).prod() - 1, interest)


@check("compounded-loss")
def compounded_loss(s, o):
    assert o.best.earned.mean() > 0
    s.numbers(1 - (1 + o.best.earned).prod())


@check("beta-unsure")
def beta_unsure(s, o):
    (slope, _), covariance = np.polyfit(o.market, o.best.returns, 1, cov=True)
    assert 0 < slope <= 2 * covariance[0, 0] ** 0.5
    s.numbers(2)


@check("correlation-degrees")
def correlation_degrees(s, o):
    pairs = combinations(o.json["correlations"], 2)
    sizes = np.array([abs(round(o.spearman.loc[pair], 3)) for pair in pairs])
    weak = int((sizes < 0.4).sum())
    s.numbers([weak or None, len(sizes)] if len(sizes) > max(1, weak) else None)
    degree = sum(sizes.max() >= start for start in (0.2, 0.4, 0.6, 0.8))
    s.says(rf"(?:is|than|tergolong) (?:{DEGREES[degree]})")


@check("split-risk")
def split_risk(s, o):
    s.numbers(o.number if s.has(r"(portfolio|portofolio|variance|sebenarnya|MAD) \d+") else None)
    s.says("semivariance", o.p.weighting.minimises.endswith("semivariance"))


@check("equal-shares")
def extreme_shares(s, o):
    shares = equal_shares(o)
    s.numbers(shares.max(), shares.min())
    companies(s, o, shares.idxmax(), shares.idxmin())
    if s.has("accordingly|sejalan"):
        adder, lowerer = o.best.weights[[shares.idxmax(), shares.idxmin()]]
        assert adder < 1 / len(shares) < lowerer


@check("also-safest")
def also_safest(s, o):
    s.names(equal_shares(o).idxmin())
    assert s.stocks[0] in lowest(alone(o), 8)


@check("not-safest")
def not_safest(s, o):
    s.stocks = list(dict.fromkeys(s.stocks))
    safest, lowerer, stocks = lowest(alone(o), 8), equal_shares(o).idxmin(), o.best.weights.index
    s.names(safest, lowerer)
    is_exact = o.p.weighting.minimises == "exact_semivariance"
    s.says("fared better|lebih baik", is_exact)
    if is_exact:
        depths = -o.excess[stocks].mean(axis=1).clip(upper=0)
        assert (depths @ o.excess[stocks]).idxmax() == lowerer
    else:
        is_estrada = o.p.weighting.minimises == "semivariance" or o.returns is None
        matrix = (o.estrada if is_estrada else o.returns.cov()).loc[stocks, stocks]
        joint = matrix.sum() - np.diag(matrix)
        assert joint[lowerer] < joint[safest].min()


@check("diversified")
def diversified(s, o):
    total, least = risk_of(o, o.best.weights) ** 0.5, alone(o).min()
    s.numbers(total if o.p.optimizer == "exact" else None, 1 - total / least)
    s.names(lowest(alone(o), 8))
    s.compares(total, least)
    s.says("Estrada", o.p.weighting.minimises == "semivariance")


@check("riskier-than-alone")
def riskier_than_alone(s, o):
    total, least = risk_of(o, o.best.weights) ** 0.5, alone(o).min()
    s.numbers(total, total / least - 1)
    s.compares(total, least)
    s.says("Estrada", o.p.weighting.minimises == "semivariance")


@check("main-bearer")
def main_bearer(s, o):
    parts = o.best.weights * slopes(o, o.best.weights)
    s.names(parts.idxmax())
    s.numbers(parts.max() / parts.sum(), o.best.weights[parts.idxmax()])


@check("earner-and-drags")
def earner_and_drags(s, o):
    parts = o.best.held * o.means[o.best.held.index]
    assert parts.max() > o.best.mean
    s.numbers(parts.max(), o.best.mean)
    s.names(highest(parts), parts.index[parts < 0])


@check("main-earner")
def main_earner(s, o):
    parts = o.best.held * o.means[o.best.held.index]
    assert parts.max() < o.best.mean + 1e-6
    figures = [parts.max() / o.best.mean, o.best.weights[parts.idxmax()]]
    s.numbers(figures if s.lang == "en" else figures[::-1])
    s.names(parts.idxmax())


@check("one-company")
def one_company(s, o):
    companies(s, o, *o.best.held.index)
    assert len(o.best.held) == 1


@check("effective-count")
def effective_count(s, o):
    s.numbers(len(o.best.held), 1 / (o.best.held**2).sum())


@check("has-sectors")
def has_sectors(s, o):
    assert len(o.best.held) > 1


@check("one-sector")
def one_sector(s, o):
    assert by_sector(o).ngroups == 1


@check("sector-of-one")
def sector_of_one(s, o):
    weights, groups = by_sector(o).sum(), by_sector(o).groups
    shared = weights[by_sector(o).size() > 1]
    [stock] = groups[weights.idxmax()]
    [sector] = [each for each in highest(shared, 4) if s.stocks[1] in groups[each]]
    s.names(stock, groups[sector])
    s.numbers(len(groups), shared.max())
    assert s.lang == "en" or (weights.idxmax() in s.text and sector in s.text)


@check("sector-tilt")
def sector_tilt(s, o):
    sectors = pd.read_csv(o.given.facts / "companies.csv", index_col=0)["sector"]
    [sector] = highest(by_sector(o).sum(), 4)
    members = sectors[o.best.weights.index]
    s.numbers(largest_sector(o), len(members), (members == sector).mean())
    assert s.lang == "en" or sector in s.text


@check("largest-sector")
def sector_in_front(s, o):
    leaders = highest(by_sector(o).sum(), 4)
    s.numbers(largest_sector(o), None if o.returns is None else largest_sector(o) * o.p.capital)
    s.says("No sector|Tidak ada sektor", len(leaders) > 1)
    [sector] = [each for each in leaders if s.stocks[0] in by_sector(o).groups[each]]
    s.names(by_sector(o).groups[sector])
    assert s.lang == "en" or sector in s.text


@check("suggest-sectors")
def crowded_sector(s, o):
    assert largest_sector(o) > 0.5
    s.numbers(largest_sector(o) if "%" in s.text else None)


def market_change(o):
    return np.expm1(o.market.sum()) if o.logged else (1 + o.market).prod() - 1


@check("one-period")
def one_period(s, o):
    change = None if o.market is None else market_change(o) or None
    s.numbers(change and abs(change))
    s.says("fell|turun", change and change < 0)


def standard_error(o):
    return o.best.stdev / o.size**0.5


@check("standard-error")
def error_of_the_mean(s, o):
    s.numbers(standard_error(o))


@check("imprecise")
def imprecise(s, o):
    assert abs(o.best.mean - o.rate) <= 2 * standard_error(o)


@check("precise")
def precise(s, o):
    assert abs(o.best.mean - o.rate) > 2 * standard_error(o)
    s.numbers(abs(o.best.mean - o.rate) / standard_error(o))
    s.compares(o.best.mean, o.rate)


@check("longer-period")
def longer_period(s, o):
    s.numbers(o.size)


@check("untested")
def untested(s, o):
    assert not (o.p.holdout_end or o.p.walk_forward)
    if s.has("Sharpe"):
        s.compares(o.mix(o.best.weights * 0 + 1 / len(o.best.weights)).sharpe, o.best.sharpe)


@check("suggest-cap")
def suggest_cap(s, o):
    s.names(by_size(o).index[0])
    s.numbers(by_size(o).iloc[0])


@check("suggest-exact")
def suggest_exact(s, o):
    assert o.best.semivariance > 1.05 * o.best.true_semivariance
    if s.has("equal weights|bobot sama"):
        equal = o.mix(o.best.weights * 0 + 1 / len(o.best.weights))
        s.compares(equal.true_semivariance, o.best.true_semivariance)


@check("suggest-members")
def suggest_members(s, o):
    assert o.given.members


@special
def two_banks(shared):
    given = index_study(shared, "LQ45", "2023-01-01", "2023-12-31", method="all")
    given.table = given.table[["BBCA", "BMRI", "^JKSE"]]
    del given.params["index"]
    return given


@special
def a_target_near_the_highest_mean(shared):
    returns = {"AAAA": np.tile([0.01, -0.009], 40), "BBBB": np.tile([0.06, -0.04], 40)}
    params = {"method": "all", "downside": "zero", "risk_free": 0, "returns": "simple"}
    return Given(params | {"target_return": 0.009}, prices_from(returns))


@special
def a_cap_that_binds(shared):
    return Given({"method": "all", "max_weight": 0.2, "risk_free": 0}, random_prices(3))


@check("own-sectors")
def own_sectors(s, o):
    assert by_sector(o).ngroups == len(o.best.held)
    s.names(o.best.held.index)
    assert s.lang == "en" or all(f"{x} ({e[0]})" in s.text for x, e in by_sector(o).groups.items())


@check("lines-end")
def lines_end(s, o):
    ends = (1 + o.simple[by_size(o).index[:MOST_LINES]]).prod()
    ahead = ends.index[ends > 1 + market_change(o) + 1e-9]
    s.names(ahead if len(ahead) < len(ends) else [])
    s.says(EVERY, len(ahead) == len(ends))
    s.says(NO, ahead.empty)
