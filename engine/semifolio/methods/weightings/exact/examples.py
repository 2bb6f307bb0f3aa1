"""The marginal risk, worked for a stock left out: all that are held have the same."""

from collections.abc import Iterator

import numpy as np

from semifolio.report.substitutions import Substitution, figure, term
from semifolio.report.writer import Writer


def substitutions(w: Writer) -> Iterator[Substitution]:
    best = w.result.best
    problem, weights = w.result.members.including(best.vector, best.cash_weight)
    left_out = [ticker for ticker, weight in best.weights.items() if not weight]
    ticker, excess = next(iter(left_out or best.holdings)), problem.observed.excess
    total = float(excess[:, problem.tickers.index(ticker)] @ np.minimum(excess @ weights, 0.0))
    working = rf"m_i = 2 \times {term(w, total, 8)} / {len(excess)}"
    result, subject = figure(w, 2 * total / len(excess), 8), w.word("subject.stock", ticker=ticker)
    yield Substitution("eq-marginal-risk", f"{working} = {result}", subject)
