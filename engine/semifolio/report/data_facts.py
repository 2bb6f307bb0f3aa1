"""What the prose says of the members and the prices."""

from collections import Counter
from datetime import date

import numpy as np

from semifolio.market import quality
from semifolio.market.findings import Finding
from semifolio.market.indices import Membership
from semifolio.market.spacing import period_numbers
from semifolio.parameters import Parameters
from semifolio.parameters.unused import conditions
from semifolio.periods import Period
from semifolio.report.markdown import Markdown
from semifolio.report.writer import Writer
from semifolio.study import Result
from semifolio.study.data_notices import FEW_RETURNS, MOST_TOLD
from semifolio.study.notices import step_words
from semifolio.tickers import IHSG

# The prose gives all that the table of findings would.
_TOLD_WHOLE = {
    "absent", "no-prices", "constant", "stale", "stale-floor", "frozen", "frozen-floor",
    "flat-run-floor", "stale-end", "stale-end-floor",
}  # fmt: skip
_GAPS = {"late", "missing", "filled", "non-positive"}
_RUNS = {"stale", "frozen", "flat-run"}
_MOST_DATED = 3
_TOLD_SETTINGS = {"index", "tickers", "start", "end", "prices", "method", "optimizer"}
# A price may stand still for a few days by chance.
_TELLING_DAYS = 5
_LIMITED = date(2020, 3, 13), date(2023, 6, 2)


def about_data(w: Writer) -> dict[str, object]:
    """Return this part of every prose template's context."""
    r = w.result
    # Series by the wording of their finding, so "jump" counts only what may be a split.
    found_in = Counter(wording for wording, _ in {(e.wording, e.ticker) for e in r.findings})
    return {
        **_about_members(w, r.origin.membership if r.origin else None),
        **step_words(r, w.words),
        "undated": isinstance(r.first_day, Period),
        "fall_limited": _is_fall_limited(r),
        "needless": _explained(r) | _idle_endings(r),
        "repeats": _repeats(r),
        "fractional": _is_fractional(r),
        "cut_short": _is_cut_short(w),
        "long_returns": _long_returns(w),
        "all_told": not untold(r),
        **_few_findings(untold(r)),
        "partly_told": not _TOLD_WHOLE.isdisjoint(found_in),
        "quality": quality,
        "has_gaps": any(each.kind in _GAPS for each in r.findings),
        "has_runs": any(each.kind in _RUNS for each in r.findings),
        "excluded": sorted(each.ticker for each in r.findings if each.kind in quality.EXCLUSIONS),
        "stood_still": [e.ticker for e in r.findings if e.kind in ("constant", "stale", "frozen")],
        "filled_days": sum(each.days for each in r.findings if each.kind == "filled"),
        "found_in": found_in,
        "priceless": sorted(e.ticker for e in r.findings if e.kind in ("absent", "no-prices")),
        "unpriced": found_in["absent"] + found_in["no-prices"],
        "all_default": {*changed_settings(w.p)} <= _TOLD_SETTINGS and not w.in_full,
        "price_files": sum(each.role in ("prices", "benchmark") for each in r.inputs),
        "small_sample": r.observations is not None and r.observations < FEW_RETURNS,
    }


def changed_settings(p: Parameters) -> list[str]:
    """Return the parameters that affect the results and are not at their defaults."""
    idle = {name for names, applies, _ in conditions(p) if not applies for name in names.split()}
    return [
        name
        for name, field in Parameters.model_fields.items()
        if getattr(p, name) != field.default and name not in {"lang", "layout", *idle}
    ]


def untold(r: Result) -> list[Finding]:
    """Return the findings that neither the prose nor the table of moves gives in full."""
    counts = Counter(each.wording for each in r.findings)
    told = {wording for wording in _TOLD_WHOLE if counts[wording] <= MOST_TOLD}
    return [each for each in r.findings if not each.jump and each.wording not in told]


def _few_findings(found: list[Finding]) -> dict[str, object]:
    """The days filled and the flat runs, if a sentence can give them and nothing else is left."""
    fills = {span for each in found if each.kind == "filled" for span in each.spans}
    runs = [
        (each.ticker, *span) for each in found if each.kind == "flat-run" for span in each.spans
    ]
    is_few = all(each.wording in ("filled", "flat-run") for each in found) and (
        len(fills) + len(runs) <= _MOST_DATED and all(first == last for first, last in fills)
    )
    return {
        "few_fills": sorted(day for day, _ in fills) if is_few else [],
        "few_runs": runs if is_few else [],
    }


def _explained(r: Result) -> set[str]:
    """A late start or an early stop needs no sentence if the days left out account for it."""
    if not (origin := r.origin) or not origin.skipped_days:
        return set()
    first, last = origin.skipped_days[0], origin.skipped_days[-1]
    ends = {"starts-late": first <= origin.start, "stops-early": last >= origin.end}
    return {kind for kind, is_explained in ends.items() if is_explained}


def _idle_endings(r: Result) -> set[str]:
    """A price that stands still at the very end matters only if the stock is to be bought."""
    telling = (each for each in r.findings if each.days >= _TELLING_DAYS)
    held = {each.wording for each in telling if each.ticker in r.best.holdings}
    return {"stale-end"} - held


def _repeats(r: Result) -> int:
    """Count the days of repeated prices that enter a return: in a monthly study, few do."""
    return len({*r.origin.repeated_days} & {*r.sample.dates}) if r.origin and r.sample else 0


def _is_fractional(r: Result) -> bool:
    """The exchange quotes whole rupiah, so a fraction needs a reason if dividends are not it."""
    if not r.sample or not r.origin or r.origin.adjusted or r.origin.too_small:
        return False
    is_rupiah = r.origin.benchmark == IHSG and r.parameters.currency == "IDR"
    return is_rupiah and bool((r.sample.prices.round(2) % 1).any())


def _is_fall_limited(r: Result) -> bool:
    """Whether a month or more of the sample lies in the time of the exchange's 7% limit."""
    if (
        not (r.sample and r.origin and r.origin.benchmark == IHSG)
        or r.parameters.frequency != "daily"
    ):
        return False
    first, last = max(r.sample.dates[0], _LIMITED[0]), min(r.sample.dates[-1], _LIMITED[1])
    return (last - first).days >= 30


def _is_cut_short(w: Writer) -> bool:
    """Whether the last week, month or year has a weekday after the period or its data end."""
    r = w.result
    if not r.origin or not r.sample or r.step == w.p.frequency:
        return False
    last = r.sample.dates[-1]
    ends = last if "stops-early" in r.notices else r.origin.end
    # The exchange in Jakarta is shut on the last day of the year.
    shut = [date(ends.year, 12, 31)] if r.origin.benchmark == IHSG else []
    after = np.busday_offset(ends, 1, roll="backward", holidays=shut)
    days = np.array([last, after], dtype="datetime64[D]")
    return not np.diff(period_numbers(days, w.p.frequency))[0]


def _long_returns(w: Writer) -> list[date]:
    """Return the days of the returns that span a whole week, month or year without prices."""
    r = w.result
    if not r.sample or r.step == w.p.frequency:
        return []
    steps = np.diff(period_numbers(np.array(r.sample.dates, dtype="datetime64[D]"), w.p.frequency))
    return [day for day, step in zip(r.sample.dates[1:], steps, strict=True) if step > 1]


def _about_members(w: Writer, m: Membership | None) -> dict[str, object]:
    """`of_index` follows a count of stocks, and dates a list that is not the period's own."""
    origin = w.result.origin
    if not m or not origin:
        return {"membership": None, "index": None, "basis": "", "other_day": False, "of_index": ""}
    outside_period = m.asked[1] < origin.start or m.asked[0] > origin.start
    other_day = bool(m.list_day) and (not m.known or outside_period)
    phrase = w.word("of-index", m=m, other_day=other_day) if m.index or other_day else ""
    bases = dict.fromkeys(each.basis for each in m.lists)
    return {
        "membership": m,
        "index": m.index,
        "list_age": int((m.asked[0] - m.list_day).days // 366) if m.stale and m.list_day else 0,
        "still_listed": any(
            e.first_seen and e.last_seen and e.first_seen <= m.asked[0] <= e.last_seen
            for e in m.lists
        ),
        "basis": w.formats.listed(w.label(f"basis.{each}") for each in bases),
        "other_day": other_day,
        "of_index": Markdown(phrase and f" {phrase}"),
    }
