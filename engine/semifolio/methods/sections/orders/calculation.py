"""The best portfolio as whole lots, at the last prices of the period."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from types import MappingProxyType

import numpy as np

from semifolio.market.sample import Sample
from semifolio.parameters import Parameters
from semifolio.study import Stage
from semifolio.study.portfolio import Portfolio
from semifolio.weights import plan_orders


@dataclass(frozen=True)
class Order:
    """`target` and `achieved` are shares of the invested value; `of_capital` includes the fee."""

    price: float
    lots: int
    value: float
    fee: float
    target: float
    achieved: float
    of_capital: float | None = None


@dataclass(frozen=True)
class Orders:
    """`distance` is half the sum of the absolute differences from the target weights."""

    day: date
    stocks: Mapping[str, Order]
    invested: float
    fees: float
    cash: float
    distance: float


def compute(stage: Stage) -> Orders:
    return order_list(stage.sample, stage.result.best, stage.p)


def order_list(sample: Sample, best: Portfolio, p: Parameters) -> Orders:
    """Spend at most `capital`, fees included, and at most `max_weight` of it on one stock."""
    held = dict(sorted(best.holdings.items()))
    prices = sample.prices[-1, [sample.tickers.index(ticker) for ticker in held]]
    in_stocks = 1 - best.cash_weight
    weights = np.array(list(held.values())) / in_stocks
    cap = p.max_weight if p.rules >= 2 else 1.0
    budget = p.capital * in_stocks
    plan = plan_orders(weights, prices, budget, p.lot_size, p.fee, min(cap / in_stocks, 1.0))
    taken = (plan.values + plan.fees) / p.capital
    columns = (prices, plan.lots, plan.values, plan.fees, weights, plan.achieved, taken)
    orders = map(Order, *(column.tolist() for column in columns), strict=True)
    return Orders(
        day=sample.dates[-1],
        stocks=MappingProxyType(dict(zip(held, orders, strict=True))),
        invested=float(plan.values.sum()),
        fees=float(plan.fees.sum()),
        cash=plan.cash + (p.capital - budget),
        distance=plan.distance,
    )
