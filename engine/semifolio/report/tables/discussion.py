"""The guide to correlations, and the portfolio by its stocks' contributions and by sector."""

from collections.abc import Callable, Iterator, Mapping

from semifolio.document.model import Table
from semifolio.report.companies import sectors
from semifolio.report.contributions import Split, split_risk
from semifolio.report.discussion import DEGREES, contrasted, shares_are_weights
from semifolio.report.tables.portfolios import MOST_ZEROS
from semifolio.report.writer import Writer
from semifolio.study.matrices import printed_members


def tables(w: Writer) -> Iterator[Table]:
    if w.result.correlations:
        yield _guide(w)
    if split := split_risk(w):
        yield _contributions(w, split)
    if len(w.result.best.holdings) > 1 and sectors(w):
        yield _sectors(w)


def _guide(w: Writer) -> Table:
    ends = [*(start - 0.001 for start in DEGREES[1:]), 1]
    rows = [
        [
            "–".join(w.formats.number(each, 3) for each in limits),
            w.label(f"strength.{degree}").capitalize(),
        ]
        for degree, limits in enumerate(zip(DEGREES, ends, strict=True), start=1)
    ]
    return w.table("correlation-guide", w.text("interval", "strength"), rows)


def _contributions(w: Writer, split: Split) -> Table:
    r, weights, named = w.result, w.result.best.weights, contrasted(w, split)
    shown = printed_members(r.best)
    if len(weights) - len(r.best.holdings) > MOST_ZEROS:
        shown = tuple(ticker for ticker in shown if weights[ticker])
    tickers = sorted({*shown, *named})
    omitted = sorted(weights.keys() - tickers)
    earned = {ticker: weight * r.stocks[ticker].mean for ticker, weight in weights.items()}

    # The row of the others lets each column add up to its total.
    rest = [omitted] if any(weights[each] for each in omitted) or (omitted and named) else []
    groups = [*([ticker] for ticker in tickers), *rest, list(weights)]
    labels = [*tickers, *(w.word("others", number=len(each)) for each in rest), w.word("total")]

    def column(values: Mapping[str, float], form: Callable[[float], str]) -> list[str]:
        return [form(sum(values[ticker] for ticker in group)) for group in groups]

    own = "own-semideviation" if split.downside else "stdev"
    columns = {
        own: [*column(split.own, w.formats.number)[: len(tickers)], *[""] * (len(rest) + 1)],
        "equal-share": column(split.equal_shares, w.formats.percent),
        "weights": column(weights, w.formats.percent),
        "risk-share": column(split.shares or weights, w.formats.percent),
        "return-part": column(earned, w.formats.number),
    }
    # No column goes unread or stands twice. At a minimum, each share of risk is the weight.
    if not split.shares:
        del columns[own]  # The weighting's own table has it.
    elif not named or columns["equal-share"] == columns["risk-share"]:
        del columns["equal-share"]
    if shares_are_weights(w, split):
        del columns["risk-share"]
    rows = list(map(list, zip(labels, *columns.values(), strict=True)))
    head = [*w.text("stock"), *w.numbers(*columns)]
    return w.table("contributions", head, rows, risk=split.risk)


def _sectors(w: Writer) -> Table:
    amounts = ["amount"] if w.result.sample else []
    rows = [
        [
            each.name,
            w.named(each.tickers),
            w.formats.percent(each.weight),
            *(w.formats.money(each.amount, w.p.currency) for _ in amounts),
        ]
        for each in sectors(w)
    ]
    columns = [*w.text("sector", "holdings"), *w.numbers("weights", *amounts)]
    return w.table("sectors", columns, rows)
