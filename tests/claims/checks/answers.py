"""A thesis's questions and scope, and the conclusion's answers."""

from claims.cases import index_study, special
from claims.checks import check
from claims.checks.meaning import allocated, companies
from claims.checks.measures import LOG, earned
from claims.checks.members import dated, unlisted
from claims.oracle.weightings import OWN_RISKS

# The launch and the number of members, from the sources in docs/sources.md.
INDICES = {
    "IDX30": ("2012-04-23", 30),
    "JII": ("2000-07-03", 30),
    "IDXSHAGROW": ("2022-10-31", 30),
    "LQ45": (None, 45),
}


@check("answer-selected")
def selected(s, o):
    some = len(o.kept) < len(o.stocks)
    s.numbers(len(o.stocks), len(o.kept) if some else None)
    s.names(o.kept if some and len(o.kept) <= 30 else [])


@check("answer-weights")
def weights(s, o):
    s.numbers([o.number, len(o.candidates)] if o.several else None, allocated(s, o))


@check("answer-performance")
def performance(s, o):
    companies(s, o, *(o.stocks if len(o.stocks) == 1 else []))
    has_own = o.p.optimizer in ("mad", "value-at-risk") and o.p.sharpe_denominator == "stdev"
    own = OWN_RISKS[o.p.optimizer](o.best) if has_own else None
    s.numbers(o.best.mean, own, o.best.risk, o.best.sharpe)
    s.says(LOG, o.logged)


@check("answer-semideviation")
def answer_semideviation(s, o):
    s.numbers(o.best.semideviation)


@check("answer-earned")
def against_the_rate(s, o):
    s.compares(earned(o), o.rate)
    s.says("disagrees|tidak sejalan", (earned(o) > o.rate) != (o.best.sharpe > 0))


@check("studied-count")
def studied_count(s, o):
    s.numbers(len(o.stocks))


@check("subject-of-study")
def subject(s, o):
    s.names(o.stocks if len(o.stocks) == 1 else [])


@check("aim-to-select", "aim-to-weigh")
def a_choice_to_make(s, o):
    assert len(o.stocks) > 1


@check("index-launch")
def launch(s, o):
    day = INDICES[o.p.index][0]
    assert s.has(o.p.index)
    s.days(day)
    s.numbers(None if day else 1997)


@check("index-size")
def index_size(s, o):
    s.numbers(INDICES[o.p.index][1], 70 if o.p.index == "IDXSHAGROW" else None)


@check("scope-stocks")
def stocks(s, o):
    s.numbers(len(o.stocks))
    s.names(unlisted(o))
    s.days(dated(o))


@check("scope-period")
def period(s, o):
    s.days(o.days[0], o.days[-1])


@check("scope-rate")
def rate(s, o):
    s.numbers(o.yearly_rate)


@check("scope-var")
def loss(s, o):
    s.numbers(o.p.capital, o.p.confidence, o.p.holding_period)


@check("other-matrices")
def other_matrices(s, o):
    assert s.markdown.count("-matrix-") == len(o.candidates) - 1
    assert all(list(each.weights.index) == sorted(each.weights.index) for each in o.candidates)


@special
def a_thesis(shared):
    return index_study(shared, "LQ45", "2021-01-01", "2021-12-31", layout="skripsi")


@check("left-out-costs")
def left_out_costs(s, o):
    s.says("dividends|dividen", o.returns is not None and not o.p.dividends)


@check("all-default")
def all_default(s, o):
    told = {"index", "tickers", "start", "end", "method", "optimizer"}
    assert {*o.given.params} <= {*told, "lang", "layout"}


@special
def every_default(shared):
    return index_study(shared, "LQ45", "2022-02-02", "2022-12-30")
