"""The study's trades, followed again share by share."""

import pandas as pd

from claims.oracle.members import latest_list
from claims.oracle.prices import INDEX, exclusions, on_trading_days, period_ends, wealth


class Test:
    """`paths` has the wealth of the portfolio, equal weights and any index."""

    def __init__(self, o, name):
        p, walks = o.p, name == "walk_forward"
        last = p.holdout_end or o.filled.index[-1]
        rolls = walks and p.members == "rolling"
        quotes, filled = on_trading_days(o.given.table if rolls else o.table, o.first, last)
        self.window = p.window or min(252, (len(filled) - 1) // 2)
        rows = range(self.window, len(filled) - 1, p.rebalance) if walks else [len(o.filled) - 1]
        self.quotes, self.prices = quotes.iloc[rows[0] :], filled.iloc[rows[0] :]
        self.days = self.prices.index[[0, -1]]
        self.trades = {pd.Timestamp(e["day"]): e["weights"] for e in o.json[name]["trades"]}
        assert list(self.trades) == list(filled.index[rows])
        self.held = sorted({stock for weights in self.trades.values() for stock in weights})
        usable, self.sizes, self.excluded = [o.stocks], [], []
        if walks:
            parts = [slice(row - self.window, row + 1) for row in rows]
            self.excluded = [exclusions(quotes.iloc[at], filled.iloc[at], p) for at in parts]
            self.sizes = [len(period_ends(filled.iloc[at], p.frequency)) - 1 for at in parts]
            usable = [filled.columns.difference([INDEX, *each]) for each in self.excluded]
        if rolls:
            listed = (latest_list(o, day) for day in self.trades)
            usable = list(map(pd.Index.intersection, usable, listed, strict=False))
        even = [dict.fromkeys(each, 1 / max(1, len(each))) for each in usable]
        cost = p.trading_cost if walks else 0
        rates = None
        if p.cash:
            spans = (
                [period_ends(filled.iloc[at], p.frequency).index for at in parts]
                if walks
                else [o.days]
            )
            rates = dict(zip(self.trades, map(o.rate_over, spans), strict=True))
        portfolio, self.turnovers = wealth(self.prices, self.trades, cost, rates)
        equal, _ = wealth(self.prices, dict(zip(self.trades, even, strict=True)), cost)
        self.paths = {"portfolio": portfolio, "equal": equal, "market": self.prices.get(INDEX)}
        self.in_cash = sum(not weights for weights in self.trades.values())

    def gain(self, name):
        path = self.paths[name]
        return None if path is None else path.iloc[-1] / path.iloc[0] - 1

    def drawdown(self, name):
        path = self.paths[name]
        return None if path is None else (1 - path / path.cummax()).max()
