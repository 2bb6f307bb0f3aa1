"""The reason for each decision, and how sure the sign of a mean is."""

from collections.abc import Mapping
from math import sqrt

from semifolio.measures import per_unit
from semifolio.parameters import Parameters
from semifolio.report.quantities import Quantity
from semifolio.report.tables.screening import is_brief
from semifolio.report.writer import Writer


def quantities(p: Parameters) -> dict[str, Quantity]:
    return {"t_ratio": Quantity(2)}


def columns(w: Writer) -> dict[str, Mapping[str, float | None]]:
    if not is_brief(w):
        return {}
    root, stocks = sqrt(w.result.observations or 0), w.result.stocks
    return {"t_ratio": {t: per_unit(each.mean * root, each.stdev) for t, each in stocks.items()}}


def decision(w: Writer, ticker: str) -> str:
    fate = w.fate(ticker)
    return "" if fate == "dropped" and is_brief(w) else w.word(f"decision.mean-{fate}")
