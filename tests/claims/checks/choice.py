"""Which portfolio was chosen, and what it holds."""

import re

import numpy as np

from claims.cases import index_study, special
from claims.checks import check, rule
from claims.checks.phrases import RISKIER, holdings, numbered
from claims.oracle import highest
from claims.oracle.weightings import formula, limits

MOST_LISTED = 12


def leaders(o):
    return highest(o.measured("sharpe", o.eligible))


def holdings_of(mix):
    return mix.held.round(6).sort_index().to_dict()


def twins(o):
    others = (o.candidates[number - 1] for number in leaders(o) if number != o.best.number)
    return [each.number for each in others if holdings_of(each) == holdings_of(o.best)]


def distinct(o):
    return len({str(holdings_of(each)) for each in o.eligible})


@check("twins")
def same_holdings(s, o):
    s.numbers(numbered(twins(o)))


def barred(o):
    return len(o.eligible) < len(o.candidates)


@rule
def the_winner_has_the_highest_index_of_those_that_hold_enough(paper, o):
    assert o.best in o.eligible
    assert o.best.number in leaders(o)


@check("winner")
def winner(s, o):
    tied = len(leaders(o)) - len(twins(o))
    s.numbers(o.p.min_size if barred(o) else None, tied if tied > 1 else None, holdings(s, o.best))
    s.says("highest|tertinggi", len(o.eligible) > 1)


@check("holdings")
def held(s, o):
    s.numbers(o.number, holdings(s, o.best))


@check("one-member")
def one_member(s, o):
    assert len(o.best.weights) == 1
    s.names(o.best.weights.index if s.stocks else [])


@check("one-entry")
def one_entry(s, o):
    number = s.markdown.partition("-matrix-")[2].split()
    mix = o.candidates[int(number[0]) - 1] if number else o.best
    assert len(mix.weights) == 1
    s.names(mix.weights.index)


@check("in-sample")
def in_sample(s, o):
    fitted = o.p.weighting.optimises or o.p.method != "all"
    s.says("better|lebih baik", len(o.stocks) > 1 and fitted)


@check("least-held")
def least_held(s, o):
    s.numbers(o.p.min_size)


@check("choice-rule")
def choice_rule(s, o):
    s.says("eligible|memenuhi syarat", barred(o))


@check("weights-table")
def weights_table(s, o):
    assert len(o.candidates) <= MOST_LISTED


@check("shortlist")
def shortlist(s, o):
    s.numbers(len(o.candidates), min(MOST_LISTED, distinct(o)))
    s.says("eligible|memenuhi syarat", barred(o))


@check("ranking-of-candidates")
def ranking(s, o):
    tied = [number for number in leaders(o) if number not in (o.best.number, *twins(o))]
    others = o.measured("sharpe", o.eligible).drop(leaders(o))
    followers = [] if others.empty else [numbered(highest(others)), others.max()]
    if followers and not tied and len(o.candidates) > MOST_LISTED:
        # Of candidates with the same holdings, the shortlist has one, and the text names that.
        told = [int(each) for each in re.findall(r"(?<![\d.,])\d+(?![.,]?\d)", s.text)[1:]]
        held = [{str(holdings_of(o.candidates[n - 1])) for n in e} for e in (told, highest(others))]
        assert held[0] == held[1]
        followers[0] = told
    s.numbers(o.best.number, o.best.sharpe, numbered(tied) or followers)
    assert o.best.sharpe > 0 or not s.has("best|terbaik")


@check("notice-too-few-held")
def too_few_held(s, o):
    passed = [e for e in o.candidates if e not in o.eligible and e.sharpe > o.best.sharpe + 1e-10]
    s.numbers(len(passed), o.p.min_size)


@check("negative-ranking")
def negative_ranking(s, o):
    assert len(o.eligible) > 1 and o.best.sharpe < 0


@rule
def a_winner_among_negative_indices_comes_with_its_caveat(paper, o):
    if len(o.eligible) > 1 and o.best.sharpe < 0:
        for name in ("abstract", "conclusion", "warnings"):
            paper[name].says(RISKIER)


def out_of_bounds(o, mix):
    weights = formula(o, mix)[0]
    return weights is not None and not weights.between(*limits(o)).all()


@check("formula-holds")
def formula_holds(s, o):
    for each in o.candidates:
        assert np.allclose(formula(o, each)[0], each.weights, atol=1e-7)


@check("formula-breaks")
def formula_breaks(s, o):
    weights, cap = formula(o, o.best)[0], o.p.max_weight
    s.names(
        weights.index[(weights < 0) & (not o.p.short_sales)],
        weights.index[weights > cap] if cap < 1 else [],
    )


@check("notice-long-only")
def solved_within_bounds(s, o):
    count = sum(out_of_bounds(o, each) for each in o.candidates)
    assert count
    s.numbers([count, len(o.candidates)] if o.several else None)


@check("notice-singular")
def singular(s, o):
    count = sum(formula(o, each)[0] is None for each in o.candidates)
    assert count
    s.numbers([count, len(o.candidates)] if o.several else None)


@rule
def a_routine_fallback_is_no_warning(paper, o):
    paper["warnings"].says("no usable weights|tidak menghasilkan bobot yang layak", False)


@check("multipliers")
def multipliers(s, o):
    s.numbers(formula(o, o.best)[1])


@special
def a_candidate_of_three_holds_two(shared):
    return index_study(
        shared, "IDX30", "2024-01-01", "2024-12-31", method="correlation", threshold=0.1
    )


@special
def working_with_a_target(shared):
    params = {"working": True, "target_return": 0.001, "method": "top-sharpe"}
    return index_study(shared, "LQ45", "2019-01-01", "2019-12-31", **params)
