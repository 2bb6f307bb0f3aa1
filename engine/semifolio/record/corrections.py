"""What a new render changes in a study that was recorded under earlier rules."""

import json
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import Any

from semifolio.errors import SemifolioError
from semifolio.parameters import Parameters
from semifolio.record.file import Record, load
from semifolio.record.results import moved_results

_MOST_RESULTS = 4


def corrections(path: Path, text: str, p: Parameters) -> list[str]:
    """Return what to tell the author before the record `text` replaces the one at `path`."""
    try:
        then = load(path)
        if then.rules == p.rules:
            return []
        now = Record.model_validate(json.loads(text))
        changes = [*_members(then, now, p), *_rate(then, now), *_stale(now)]
        changes += _best(then.results["best"], now.results["best"])
        changes += _tests(then, now)
    except SemifolioError, LookupError, TypeError, ValueError:
        return []  # A record that is missing or damaged is simply replaced.
    opening = f"{path.name} was made under earlier rules; this render follows the corrected ones."
    if not changes:
        return [f"{opening} Its stocks, rate and best portfolio are unchanged."]
    edited = [name for name, old in then.parameters.items() if now.parameters.get(name) != old]
    if edited:
        changes.append(f"These parameters have changed as well: {', '.join(edited)}.")
    if {each.sha256 for each in then.inputs} != {each.sha256 for each in now.inputs}:
        changes.append("The input files have changed as well.")
    return [" ".join([opening, "What changed:", *changes])]


def _members(then: Record, now: Record, p: Parameters) -> Iterator[str]:
    if p.moments or not (p.index or p.membership):
        return
    from semifolio.market.loading import members_of

    start = p.start or date.fromisoformat(now.results["first_day"])
    end = p.end or date.fromisoformat(now.results["last_day"])
    try:
        old, new = (members_of(each, start, end) for each in (p.under(then.rules), p))
    except SemifolioError:  # The earlier rules cannot read this file, so it is a new one.
        return
    assert old and new
    gained, lost = set(new.tickers) - set(old.tickers), set(old.tickers) - set(new.tickers)
    for verb, tickers in (("gained", gained), ("lost", lost)):
        if tickers:
            yield f"The member list has {verb} {', '.join(sorted(tickers))}."


def _rate(then: Record, now: Record) -> Iterator[str]:
    old, new = (each.results["risk_free"]["yearly"] for each in (then, now))
    if any(moved_results(old, new)):
        yield f"The risk-free rate was {old:.4%} a year, and is {new:.4%}."


def _stale(now: Record) -> Iterator[str]:
    if tickers := now.results.get("stale"):
        yield f"`max_stale` now excludes {', '.join(tickers)}, for a price that stood still."


def _tests(then: Record, now: Record) -> Iterator[str]:
    for name in ("holdout", "walk_forward"):
        tests = (then.results.get(name), now.results.get(name))
        old, new = (each and each["portfolio"]["total_return"] for each in tests)
        if None not in (old, new) and any(moved_results(old, new)):
            yield f"The total return in `{name}` was {old:.2%}, and is {new:.2%}."


def _best(then: dict[str, Any], now: dict[str, Any]) -> Iterator[str]:
    old, new = then["weights"], now["weights"]
    shifts = {name: abs(new.get(name, 0) - old.get(name, 0)) for name in {*old, *new}}
    moved = sorted((n for n in shifts if shifts[n] > 5e-5), key=lambda name: -shifts[name])
    for name in moved[:_MOST_RESULTS]:
        yield f"The weight of {name} was {old.get(name, 0):.2%}, and is {new.get(name, 0):.2%}."
    if len(moved) > _MOST_RESULTS:
        yield f"Other weights that moved: {len(moved) - _MOST_RESULTS}."
    if any(moved_results(then["sharpe"], now["sharpe"])):
        yield f"The Sharpe index was {then['sharpe']:.6f}, and is {now['sharpe']:.6f}."
