"""What the paper says of a clustering."""

import re
from collections.abc import Mapping
from datetime import date
from functools import partial

from semifolio.market.ratios import MONTHS_TO_PUBLISH, last_published
from semifolio.methods.screens.clustering.figures import figures
from semifolio.methods.screens.clustering.names import decimals, in_text
from semifolio.methods.screens.clustering.tables import tables
from semifolio.parameters import Parameters
from semifolio.periods import Period
from semifolio.report.extremes import extremes
from semifolio.report.markdown import Markdown
from semifolio.report.quantities import Quantity
from semifolio.report.writer import Writer
from semifolio.screens.adequacy import LEAST_KMO, VIF_LIMIT
from semifolio.screens.clusters import Clustering
from semifolio.study import Result

__all__ = ["columns", "decision", "facts", "figures", "quantities", "tables"]

_MOST_PROFILED = 3
_NEARLY_ALL = 0.85
_DATED_NAME = re.compile(r"(?<!\d)(20\d\d)(?:-(0[1-9]|1[0-2]))?(?!\d)")


def quantities(p: Parameters) -> dict[str, Quantity]:
    return {
        "kmo": Quantity(3, limit=LEAST_KMO),
        "vif": Quantity(limit=VIF_LIMIT),
        "distances": Quantity(3),
    }


def facts(w: Writer) -> dict[str, object]:
    c, test = w.result.screening.clustering, w.result.parts.get("walk_forward")
    assert c
    scores = {str(k): score for k, score in c.silhouettes.items()}
    years = sorted({each.ratios_year for each in test.windows if each.ratios_year}) if test else []
    by_date = test and w.result.origin and w.result.origin.ratios_years > 1
    return {
        # Of the leaders, the other tables lack only the Sharpe indices.
        "own_table": w.p.representative not in ("sharpe", *["mean"] * w.in_full),
        "pair_vif": c.vif[c.features[0]] if len(c.features) == 2 and not w.in_full else None,
        "bulk": _bulk(c),
        "feature_names": Markdown(w.formats.listed([in_text(w, c, f) for f in c.features])),
        "computed_names": Markdown(w.formats.listed([in_text(w, c, f) for f in c.computed])),
        "explained": 1 - c.within[c.k] / c.total if c.features else None,
        "described": not c.ratios and "beta" not in c.computed,
        "profiles": _profiles(w, c),
        "singletons": [each.best for each in c.clusters if len(each.members) == 1],
        "window_years": [str(year) for year in years if by_date and not w.p.fundamentals_year],
        "silhouettes": w.extremes("silhouettes", scores),
        "ks": list(scores),
        "timely_ratios": _has_timely_ratios(w.result),
        "late_ratios": bool(c.ratios) and _has_late_ratios(w.result),
    }


def columns(w: Writer) -> dict[str, Mapping[str, float | None]]:
    return {"sharpe": w.result.stock_sharpes} if w.p.representative == "sharpe" else {}


def decision(w: Writer, ticker: str) -> str:
    assert w.result.screening.clustering
    if len(w.p.screens) == 1 and w.fate(ticker) == "dropped":
        return ""  # The table of clusters has it, and this one then lists just their leaders.
    for number, cluster in enumerate(w.result.screening.clustering.clusters, start=1):
        if ticker in cluster.members:
            fate = w.fate(ticker) if w.p.representative in ("mean", "sharpe") else "member"
            return w.word(f"decision.cluster-{fate}", number=number)
    return w.word("decision.unrated")


def _bulk(c: Clustering) -> tuple[int, int] | None:
    """Return the number and size of a cluster that holds nearly every stock."""
    size, number = max((len(each.members), n) for n, each in enumerate(c.clusters, start=1))
    return (number, size) if size >= _NEARLY_ALL * len(c.tickers) else None


def _profiles(w: Writer, c: Clustering) -> list[tuple[Markdown, str, str]]:
    """Return the first few variables, grouped by their highest and lowest cluster, unless tied."""
    found: dict[tuple[str, str], list[Markdown]] = {}
    for feature in c.features[:_MOST_PROFILED]:
        means = {str(n): each.means[feature] for n, each in enumerate(c.clusters, start=1)}
        ends = extremes(means, partial(w.formats.number, decimals=decimals(c, feature)))
        if len(ends.highest.names) == len(ends.lowest.names) == 1:
            pair = ends.highest.names[0], ends.lowest.names[0]
            found.setdefault(pair, []).append(in_text(w, c, feature))
    return [(Markdown(w.formats.listed(names)), *pair) for pair, names in found.items()]


def _has_late_ratios(result: Result) -> bool:
    """Whether the ratios are from after the period, by their year, download or file's name."""
    if not (origin := result.origin):
        return False
    if origin.ratios_year:
        dated = not isinstance(origin.last_day, Period)
        return dated and origin.ratios_year > last_published(origin.last_day)
    if origin.ratios_retrieved:
        return origin.ratios_retrieved > origin.last_day
    dates = [date(int(year), int(month or 1), 1) for year, month in _named_dates(result)]
    return bool(dates) and min(dates) > origin.last_day


def _has_timely_ratios(result: Result) -> bool:
    """Whether the statements of the date in the file's name were due before the period ended."""
    last = result.origin.last_day if result.origin else None
    months = [12 * int(year) + int(month or 12) for year, month in _named_dates(result)]
    if not last or isinstance(last, Period) or not months:
        return False
    return max(months) + MONTHS_TO_PUBLISH < 12 * last.year + last.month


def _named_dates(result: Result) -> list[tuple[str, str]]:
    names = " ".join(each.path.stem for each in result.inputs if each.role == "fundamentals")
    return _DATED_NAME.findall(names)
