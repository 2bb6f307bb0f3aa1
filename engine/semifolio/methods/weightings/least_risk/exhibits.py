"""What the paper says of the minimum."""

from semifolio.methods.weightings.least_risk.conditions import first_order
from semifolio.methods.weightings.worked import least_eigenvalue
from semifolio.report.writer import Writer


def facts(w: Writer) -> dict[str, object]:
    return {
        "conditions": first_order(w),
        "eigenvalue": least_eigenvalue(w),
        "risk_alone": not w.result.tolerance and w.p.target_return is None,
        "passed_over": _passed_over(w),
    }


def _passed_over(w: Writer) -> str | None:
    """The member with the highest mean, if it gets less than half of an equal share."""
    weights = w.result.best.weights
    richest, *tied = w.extremes("mean", {t: w.result.stocks[t].mean for t in weights}).highest.names
    return richest if not tied and weights[richest] < 0.5 / len(weights) else None
