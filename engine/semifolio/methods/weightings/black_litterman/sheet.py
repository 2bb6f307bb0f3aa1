"""The prior, the views and the posterior, live."""

import numpy as np

from semifolio.methods.weightings.black_litterman.calculation import Blend, blend_of
from semifolio.workbook.book import Book
from semifolio.workbook.cells import Area, Formula
from semifolio.workbook.sheet import width_of
from semifolio.workbook.working import Cells, Column, Working


def closed_form(book: Book, cells: Cells) -> Column | None:
    assert cells.observed
    p, found = book.result.parameters, blend_of(book.scope.chosen, book.result.parameters)
    returns, market, matrix = cells.observed.returns, cells.observed.market, cells.matrix
    exists = book.result.best.formula_weights is not None
    labels = ["neutral"] * (found.neutral is not None) + ["prior", "posterior"]
    sheet = Working(book, "blend", *labels, *["direction", "share"] * exists)
    delta = sheet.figure("delta", p.market_aversion, "number input")
    tau = sheet.figure("prior_scale", p.prior_scale, "number input")
    if found.neutral is None:
        premium = f"(AVERAGE({market})-{cells.inputs.rate})"
        prior = sheet.column(
            lambda i: f"SLOPE({returns.columns(i)},{market})*{premium}", found.prior
        )
    else:
        prior = sheet.array(f"{delta}*MMULT({matrix},{sheet.inputs(found.neutral)})", found.prior)
    shift, narrowing = "0", "0"
    if found.names:
        picks, surprises, doubt = _write_views(book, cells, found, prior)
        spread = f"MMULT({matrix},TRANSPOSE({picks}))"
        shift = f"MMULT({spread},MMULT(MINVERSE({doubt}),{surprises}))"
        narrowing = f"MMULT({spread},MMULT(MINVERSE({doubt}),MMULT({picks},{matrix})))"
    posterior = sheet.array(f"{prior}+{shift}", found.posterior.means)
    if not exists:
        return None
    used = f"(1+{tau})*{matrix}-{tau}*{narrowing}" if p.posterior_risk else str(matrix)
    z = np.linalg.inv(found.covariance) @ found.posterior.means / p.market_aversion
    direction = sheet.array(f"MMULT(MINVERSE({used}),{posterior})/{delta}", z)
    return sheet.column(lambda i: f"{direction.at(i)}/SUM({direction})", z / z.sum())


def _write_views(book: Book, cells: Cells, found: Blend, prior: Column) -> tuple[Area, Area, Area]:
    """Return P, Q - P pi and (P C P' + Omega) / tau; tau cancels out of the posterior means."""
    problem, count, sheet = book.scope.chosen, len(found.names), book.sheet("views")
    stocks = len(problem.tickers)
    labels = [*book.labels("viewed", "view", "surprise"), *problem.tickers]
    labels += [book.say("label.doubt", number=k + 1) for k in range(count)]
    sheet.head(labels, [width_of(found.names)] + [14] * (len(labels) - 1))
    sheet.column(0, found.names, "bold")
    if book.result.parameters.views:
        stated = sheet.column(1, found.stated.tolist(), "fine input")
    else:
        means = map(cells.means.at, range(count))
        stated = sheet.column(
            1, list(map(Formula, means, found.stated.tolist(), strict=True)), "fine"
        )
    picks = sheet.numbers(3, found.picks, "number input")
    surprise = found.stated - found.picks @ (found.prior + problem.risk_free)
    surprises = sheet.array(
        2, f"{stated}-MMULT({picks},{prior}+{cells.inputs.rate})", surprise, "fine"
    )
    spread = found.picks @ problem.covariance() @ found.picks.T
    twice = f"(1+(ROW({stated})=TRANSPOSE(ROW({stated}))))"
    formula = f"MMULT(MMULT({picks},{cells.matrix}),TRANSPOSE({picks}))*{twice}"
    doubt = sheet.array(3 + stocks, formula, spread * (1 + np.eye(count)), "fine")
    return picks, surprises, doubt
