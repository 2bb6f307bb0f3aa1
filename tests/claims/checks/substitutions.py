"""Each worked example: its arithmetic holds as printed, and its result is the right one."""

import re
from math import inf, log, sqrt

import numpy as np
from scipy import stats

from claims.checks import check, rule
from claims.oracle.weightings import OWN_RISKS, cut_off, formula

_FUNCTIONS = {"ln": log, "sqrt": sqrt, "min": min, "max": max, "Phi": stats.norm.cdf, "abs": abs}
_NUMBER = re.compile(r"\d+\.\d+")


def as_python(tex, lang):
    group, point = ("{,}", ".") if lang == "en" else (".", "{,}")
    tex = re.sub(r"\\text\{([\d.]+)}", r"\1", tex)
    tex = re.sub(r"\|(.*?)\|", r"abs(\1)", tex)
    text = tex.replace(group, "").replace(point, ".").replace(r"\times", "*").replace("^", "**")
    return text.replace("{", "(").replace("}", ")").replace("\\", "").strip()


def bounds(expression):
    """What the expression may be, given that each of its decimals is rounded."""
    centre, reach = eval(expression, dict(_FUNCTIONS)), 0.0
    for found in _NUMBER.finditer(expression):
        half = 0.5 * 10.0 ** -len(found[0].partition(".")[2])
        moved = f"{expression[: found.start()]}({found[0]} + {half}){expression[found.end() :]}"
        reach += abs(eval(moved, dict(_FUNCTIONS)) - centre)
    return centre - 1.1 * reach, centre + 1.1 * reach


def _on_the_day(table, s):
    return table.loc[str(s.dates[0]), s.stocks[0]]


def _beta_premium(o):
    return o.best.beta * (o.market.mean() - o.rate)


def _beta(o, stock):
    return np.polyfit(o.market, o.returns[stock], 1)[0]


def _marginal_risk(o, stock):
    behind = o.excess[o.best.weights.index] @ o.best.weights + o.best.cash * o.cash_excess
    return 2 * (o.excess[stock] * behind.clip(upper=0)).mean()


def _at_stake(o):
    return o.p.capital * sqrt(o.p.holding_period)


def _below_rate(o):
    return np.sqrt(np.mean(np.minimum(o.best.returns - o.rate, 0) ** 2))


# The true result, by the formula's name. The others are checked for their arithmetic alone.
RESULTS = {
    "eq-return": lambda s, o: _on_the_day(o.returns, s),
    "eq-single-index": lambda s, o: _on_the_day(o.returns, s),
    "eq-marginal-risk": lambda s, o: _marginal_risk(o, s.stocks[0]),
    "eq-beta": lambda s, o: _beta(o, s.stocks[0]),
    "eq-required": lambda s, o: o.rate + _beta(o, s.stocks[0]) * (o.market.mean() - o.rate),
    "eq-pair": lambda s, o: o.returns[s.stocks].corr(o.p.coefficient).iloc[0, 1],
    "eq-mean": lambda s, o: o.means[s.stocks[0]],
    "eq-spearman": lambda s, o: o.spearman.loc[s.stocks[0], s.stocks[1]],
    "eq-shortfall": lambda s, o: min(_on_the_day(o.excess, s), 0),
    "eq-semicovariance": lambda s, o: o.estrada.loc[s.stocks[0], s.stocks[-1]],
    "eq-semivariance": lambda s, o: o.best.semivariance,
    "eq-exact-semivariance": lambda s, o: o.best.true_semivariance,
    "eq-expected-return": lambda s, o: o.best.mean,
    "eq-sharpe": lambda s, o: o.best.sharpe,
    "eq-sortino": lambda s, o: (o.best.mean - o.rate) / _below_rate(o),
    "eq-treynor": lambda s, o: (o.best.mean - o.rate) / o.best.beta,
    "eq-jensen": lambda s, o: o.best.mean - o.rate - _beta_premium(o),
    "eq-weights": lambda s, o: (
        formula(o, o.best)[0][s.stocks[0]] if s.stocks else o.best.weights.mean()
    ),
    "eq-cut-off": lambda s, o: cut_off(o, o.best),
    "eq-mad": lambda s, o: OWN_RISKS["mad"](o.best),
    "eq-mean-var": lambda s, o: OWN_RISKS["value-at-risk"](o.best),
    "eq-var": lambda s, o: max(0, -o.best.tail(o.best.earned)[0]) * _at_stake(o),
    "eq-jarque-bera": lambda s, o: stats.jarque_bera(o.best.returns).statistic,
}


@check("substitution")
def substitution(s, o):
    name, tex = re.search(r"@(eq-[\w-]+).*?\$(.*)\$", s.markdown).groups()
    tex = tex.replace("$", "").replace("−", "-")
    *_, working, result = (as_python(each, s.lang) for each in tex.split(" = "))
    half = 0.5 * 10.0 ** -len(result.partition(".")[2]) * (1 + 1e-6)
    low, high = (-inf, inf) if "cdots" in working else bounds(working)
    assert low - half <= float(result) <= high + half, f"{working} is not {result}"
    if name in RESULTS:
        true = RESULTS[name](s, o)
        assert abs(float(result) - true) <= half + 1e-9 * abs(true), f"it is {true}"
    s.unchecked -= {"days", "names"}


# Problems and conditions are not evaluated. The others are worked in a table or the text.
NOT_WORKED = {"problem", "lagrangian", "first-order", "kkt", "tangency-condition", "var-condition"}
WORKED_ELSEWHERE = {
    "var-normal",
    "cornish-fisher",
    "directions",
    "posterior-risk",
    "weight-working",
}


@check("worked-portfolio")
def worked_portfolio(s, o):
    s.numbers(o.number)


@rule
def every_formula_is_worked(paper, o):
    if o.returns is None or len(o.best.weights) == 1:
        return
    placed = set(re.findall(r'show="eq-([a-z-]+)"', " ".join(paper.texts.values())))
    placed -= NOT_WORKED | WORKED_ELSEWHERE | {"matrix", "inverse"}
    if o.json["best"]["route"] == "solver" or o.p.risk_tolerance or o.p.risk_aversion:
        placed.discard("weights")  # The formula may have no solution.
    placed -= {name for name in ("sortino", "treynor") if o.json["best"][name] is None}
    if not re.search(r"tbl-views", " ".join(paper.texts.values())):
        placed.discard("posterior")  # No view concerns these stocks.
    missing = placed - set(re.findall(r"@eq-([a-z-]+)", paper.texts["worked"]))
    assert not missing, missing
