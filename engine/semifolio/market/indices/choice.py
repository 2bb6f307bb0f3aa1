"""Choosing a study's stocks from an index's lists."""

from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from semifolio.errors import ParameterError, StudyError
from semifolio.market.indices.lists import MemberList, find_lists, shipped_lists
from semifolio.market.indices.terms import Span, Term, gaps_in, next_review, terms_of

if TYPE_CHECKING:
    from semifolio.reading import ReadOptions

Rule = Literal["start", "throughout"] | date | Span


@dataclass(frozen=True)
class Membership:
    """The stocks chosen, the lists that they rest on, and what is doubtful about them."""

    index: str | None  # None for a user's file that names no index
    tickers: tuple[str, ...]
    rule: Literal["start", "date", "span"]
    asked: Span  # the same day twice, unless the rule is a span
    lists: tuple[MemberList, ...]  # oldest first
    later: bool = False  # the first list was first seen after the first day asked
    after_start: bool = False  # some list was first seen after the study's start: survivorship
    stale: bool = False  # the list is older than the day asked, and a review may lie between
    gaps: tuple[Span, ...] = ()  # parts of a span for which no list is known
    outside: tuple[str, ...] = ()  # on a stand-in for IDX30, but not in LQ45 on the day asked

    @property
    def known(self) -> bool:
        """Whether the lists cover every day asked. An undated list is its author's word."""
        return not (self.later or self.stale or self.gaps)

    @property
    def list_day(self) -> date | None:
        """The day by which to name the first list: of a stale one, when it was last seen."""
        first = self.lists[0]
        return (first.last_seen if self.stale else None) or first.first_seen


def choose_members(
    index: str | None,
    start: date,
    end: date,
    rule: Rule = "start",
    file: Path | tuple[str, ...] | None = None,
    options: ReadOptions | None = None,
    rules: int | None = None,
) -> Membership:
    """Choose the members of a shipped index, or of one in `file`, for a study's period.

    `rule` is "start" or a date, for the list in force on that day; or "throughout" or a pair of
    dates, for the stocks that are on every list known to be in force over that span.
    """
    kind, (first, last) = _asked(rule, start, end)
    index, lists = find_lists(index, file, options, rules)
    terms = terms_of(index, lists)
    if not terms:
        return Membership(index, lists[0].tickers, kind, (first, last), lists)

    # A list that opens on a closed day at the span's end never traded within the span.
    used = [
        term
        for term in terms
        if term.closes >= first and (term.opens <= first or term.first_seen <= last)
    ] or [_stand_in(index, terms, first, last)]
    tickers = set.intersection(*(set(term.members.tickers) for term in used))
    if not tickers:
        raise StudyError(
            f"No stock stayed in {index or 'the index'} from {first} to {last}.",
            "Take a shorter span, or the list at the start.",
        )
    membership = Membership(
        index=index,
        tickers=tuple(sorted(tickers)),
        rule=kind,
        asked=(first, last),
        lists=tuple(term.members for term in used),
        later=used[0].opens > first,
        after_start=used[-1].opens > start,
        stale=used[0].closes < first,
        gaps=gaps_in(terms, first, last) if kind == "span" else (),
    )
    if index != "IDX30" or membership.known:
        return membership
    return replace(membership, outside=_outside_lq45(membership, rules))


def _outside_lq45(membership: Membership, rules: int | None) -> tuple[str, ...]:
    """IDX30 is drawn from LQ45, whose lists have no gaps."""
    first, last = membership.asked
    terms = terms_of("LQ45", shipped_lists(rules)["LQ45"])
    lists = [term.members.tickers for term in terms if term.opens <= last and term.closes >= first]
    return tuple(each for each in membership.tickers if any(each not in lq45 for lq45 in lists))


def _asked(rule: Rule, start: date, end: date) -> tuple[Literal["start", "date", "span"], Span]:
    if rule == "start":
        return "start", (start, start)
    if isinstance(rule, date):
        return "date", (rule, rule)
    first, last = (start, end) if rule == "throughout" else rule
    if last < first:
        raise ParameterError(
            f"The span of membership ends on {last}, before it begins on {first}.",
            "Put the earlier date first.",
        )
    return "span", (first, last)


def _stand_in(index: str | None, terms: list[Term], first: date, last: date) -> Term:
    """Pick a list for days on which none is known to be in force."""
    earlier = [term for term in terms if term.closes < first]
    if len(earlier) == len(terms):
        return earlier[-1]
    following = terms[len(earlier)]
    # With no review in between, the next list is a far better guess than one from years before.
    review = next_review(index, last)
    if not earlier or (review is not None and review > following.first_seen):
        return following
    return earlier[-1]
