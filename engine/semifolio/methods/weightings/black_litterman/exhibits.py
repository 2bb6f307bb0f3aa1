"""The views, and each stock's return before and after them."""

from collections.abc import Iterator

import numpy as np

from semifolio.document.model import Figure, Table
from semifolio.methods.weightings.black_litterman.calculation import Blend, blend_of
from semifolio.methods.weightings.black_litterman.views import picks, spelt
from semifolio.methods.weightings.by_stock import stock_table
from semifolio.methods.weightings.worked import least_eigenvalue, tangency_facts
from semifolio.parameters import Parameters
from semifolio.report.figures import canvas
from semifolio.report.quantities import PERCENT, Quantity
from semifolio.report.writer import Writer

_MOST_DRAWN = 30


def quantities(p: Parameters) -> dict[str, Quantity]:
    return {"view_variance": Quantity(10), "neutral": PERCENT}


def facts(w: Writer) -> dict[str, object]:
    found, best = _blend(w), w.result.best
    shifts = dict(zip(best.weights, (found.posterior.means - found.prior).tolist(), strict=True))
    return {
        # The matrix that the doubt about the means widens is not the one printed.
        "eigenvalue": None if w.p.posterior_risk else least_eigenvalue(w),
        **tangency_facts(w, found.posterior.means, found.covariance),
        "view_count": len(found.names),
        "shifts": w.extremes("mean", shifts),
        "posterior_return": float(best.vector @ found.posterior.means) + w.result.problem.risk_free,
    }


def tables(w: Writer) -> Iterator[Table]:
    found, rate = _blend(w), w.result.problem.risk_free
    if w.p.views and found.names:
        implied = found.picks @ (found.prior + rate)
        keys = ("view", "prior", "view_variance")
        figures = np.column_stack((found.stated, implied, found.posterior.view_variances)).tolist()
        rows = [
            [spelt(picks(name), w.formats.short, "−"), *map(w.quantity, keys, row, strict=True)]
            for name, row in zip(found.names, figures, strict=True)
        ]
        yield w.table("views", [*w.text("viewed"), *w.numbers(*keys)], rows)
    columns = {} if found.neutral is None else {"neutral": found.neutral}
    columns |= {"mean": w.result.members.means, "prior": found.prior + rate}
    columns |= {"posterior": found.posterior.means + rate}
    yield stock_table(w, "posterior", columns)


def figures(w: Writer) -> Iterator[Figure]:
    found, best, rate = _blend(w), w.result.best, w.result.problem.risk_free
    order = np.argsort(-np.abs(best.vector), kind="stable")[:_MOST_DRAWN]
    order = order[np.argsort(-found.posterior.means[order], kind="stable")]
    before, after = found.prior[order] + rate, found.posterior.means[order] + rate
    drawn, rows = canvas.sheet(w, 1.0 + 0.17 * max(len(order), 3)), range(len(order))
    axes = drawn.subplots()
    axes.hlines(rows, before, after, color=canvas.MID, linewidth=0.8)
    marks = axes.plot(before, rows, "o", color=canvas.DARK, markerfacecolor="white", ms=4)
    marks += axes.plot(after, rows, "o", color=canvas.DARK, ms=4)
    axes.set_yticks(rows, [canvas.short(list(best.weights)[at]) for at in order])
    axes.set_ylim(len(order) - 0.4, -0.6)
    axes.tick_params(axis="y", length=0)
    canvas.number_axis(w, axes.xaxis, w.label("axis.return"), percent=True)
    canvas.legend_above(drawn, marks, [w.label("before-views"), w.label("after-views")])
    yield canvas.finish(w, "posterior", drawn, cut=len(order) < len(best.weights))


def _blend(w: Writer) -> Blend:
    return blend_of(w.result.members, w.p)
