"""The inverse, the closed form's weights, and the weights that the study uses."""

from dataclasses import dataclass

from semifolio.arrays import Array
from semifolio.study.problem import constraints_of
from semifolio.workbook.book import Book
from semifolio.workbook.cells import Area, Formula, literal
from semifolio.workbook.inputs import Inputs
from semifolio.workbook.sheet import Sheet, width_of
from semifolio.workbook.working import Column

# An inverse leaves more rounding in a weight than the engine's solve does.
_SLACK = 1e-9


@dataclass(frozen=True)
class Weights:
    """`closed` and `closed_values` are the formula's weights, if it exists.

    `cash` is the cell of its weight, if the study allows any.
    """

    means: Area
    used: Area
    values: list[float]
    closed: Area | None
    closed_values: Array | None
    cash: Area | None


def write_weights(
    book: Book, inputs: Inputs, means: Area, matrix: Area, own: Column | None
) -> Weights:
    """The weights used follow the formula, or a method's `own`, only if the study's did."""
    scope, best = book.scope, book.result.best
    tickers, keys = scope.chosen.tickers, ["stock", "mean"]
    inverse = closed = closed_values = None
    if scope.inverse is not None:
        sheet = book.square("inverse", tickers)
        inverse = sheet.array(1, f"MINVERSE({matrix})", scope.inverse, "number")
        keys += ["ones", *["tilt"] * scope.targeted, "formula_weight"]
    elif own:
        keys += ["formula_weight"]
    keys += ["solver_weight" if best.route == "solver" else "used_weight", "amount"]

    sheet, rows = book.sheet("weights", own=bool(own)), range(len(tickers))
    sheet.head(book.labels(*keys), [max(18, width_of(tickers)), 13] + [20] * (len(keys) - 2))
    sheet.column(0, tickers, "bold")
    sheet.put(len(rows), 0, book.say("label.total"), "total")
    sheet.put(len(rows), 1, "", "total")
    cached = scope.chosen.means.tolist()
    means = sheet.column(1, list(map(Formula, map(means.at, rows), cached, strict=True)), "number")
    if inverse:
        closed, closed_values = _closed_form(book, sheet, inputs, means, inverse)
    elif own:
        closed_values = own.values
        closed = sheet.column(
            2, list(map(Formula, map(own.at, rows), own.values.tolist(), strict=True)), "number"
        )
        _total(sheet, closed, own.values.sum())

    values, column = [best.weights[ticker] for ticker in tickers], len(keys) - 2
    if closed and best.route == "formula":
        used = sheet.column(
            column, list(map(Formula, map(closed.at, rows), values, strict=True)), "number"
        )
    else:
        used = sheet.column(
            column, values, "number input" if best.route == "fixed" else "number solver"
        )
    total = _total(sheet, used, sum(values))
    capital = book.result.parameters.capital
    amounts = [Formula(f"{used.at(row)}*{inputs.capital}", values[row] * capital) for row in rows]
    _total(sheet, sheet.column(column + 1, amounts, "money"), sum(values) * capital, "money")
    cash = None
    if book.result.parameters.cash:
        sheet.put(len(rows) + 1, 0, book.say("label.cash_weight"), "bold")
        cash = sheet.put(len(rows) + 1, column, Formula(f"1-{total}", best.cash_weight), "number")
        amount = Formula(f"{cash}*{inputs.capital}", best.cash_weight * capital)
        sheet.put(len(rows) + 1, column + 1, amount, "money")
    weights = Weights(means, used, values, closed, closed_values, cash)
    write_check(book, sheet, len(rows) + (8 if inverse and scope.targeted else 2), inputs, weights)
    return weights


def write_check(book: Book, sheet: Sheet, row: int, inputs: Inputs, weights: Weights) -> None:
    """Say, live, whether the formula's weights lie within the bounds."""
    cells, values = weights.closed, weights.closed_values
    if cells is None or values is None:
        return
    route = book.result.best.route
    inside, outside = (book.say(f"check.{route}.{key}") for key in ("inside", "outside"))
    rules = constraints_of(book.result.parameters)
    if rules.unbounded:
        return
    floored, capped = (
        bool(rules.min_weight) or not rules.short_sales,
        rules.max_weight < 1 or not rules.short_sales,
    )
    tests = [f"MIN({cells})>={inputs.floor or ''}-{_SLACK:G}"] * floored
    test = f"AND({','.join(tests + [f'MAX({cells})<={inputs.cap}+{_SLACK:G}'] * capped)})"
    lower, upper = rules.bounds(len(values))
    holds = bool(((lower - _SLACK <= values) & (values <= upper + _SLACK)).all())
    text = f"IF({test},{literal(inside)},{literal(outside)})"
    formula = Formula(text, inside if holds else outside)
    cell = sheet.paragraph(row, formula, "wrap bold", room=max(inside, outside, key=len))
    if route == "formula":
        sheet.alarm(cell, literal(outside))


def _closed_form(
    book: Book, sheet: Sheet, inputs: Inputs, means: Area, inverse: Area
) -> tuple[Area, Array]:
    scope, rows = book.scope, range(means.height)
    assert scope.inverse is not None
    mu, u = scope.chosen.means, scope.inverse.sum(axis=1)
    ones = sheet.column(2, [Formula(f"SUM({inverse.rows(i)})", u[i]) for i in rows], "number")
    total = _total(sheet, ones, u.sum())
    if not scope.targeted:
        values, texts = u / u.sum(), [f"{ones.at(i)}/{total}" for i in rows]
    else:
        v = scope.inverse @ mu
        tilt = sheet.array(3, f"MMULT({inverse},{means})", v, "number")
        sums = Formula(str(total), u.sum()), Formula(str(_total(sheet, tilt, v.sum())), v.sum())
        square = Formula(f"SUMPRODUCT({means},{tilt})", float(mu @ v))
        (first, x), (second, y) = _multipliers(book, sheet, inputs, (*sums, square))
        values = (x * v + y * u) / 2
        texts = [f"({first}*{tilt.at(i)}+{second}*{ones.at(i)})/2" for i in rows]
    cells = sheet.column(
        3 + scope.targeted, list(map(Formula, texts, values.tolist(), strict=True)), "number"
    )
    _total(sheet, cells, values.sum())
    return cells, values


def _multipliers(
    book: Book, sheet: Sheet, inputs: Inputs, sums: tuple[Formula, Formula, Formula]
) -> list[tuple[Area, float]]:
    """Write a, b and c under the table, then the multipliers of the target and of the sum."""
    top, wanted = len(book.scope.chosen.tickers) + 2, book.result.parameters.target_return
    assert wanted is not None
    for row, label in enumerate(book.labels("a", "b", "c", "lambda1", "lambda2"), top):
        sheet.put(row, 0, label, "text")
    a, b, c = (sheet.put(row, 2, each, "number") for row, each in enumerate(sums, top))
    x, y, z = (float(each.value or 0) for each in sums)
    t, target, below = wanted * book.scope.chosen.scale, inputs.target, f"({a}*{c}-{b}^2)"
    texts = f"2*({a}*{target}-{b})/{below}", f"2*({c}-{b}*{target})/{below}"
    values = 2 * (x * t - y) / (x * z - y**2), 2 * (z - y * t) / (x * z - y**2)
    return [
        (sheet.put(row, 2, Formula(text, value), "fine"), value)
        for row, (text, value) in enumerate(zip(texts, values, strict=True), top + 3)
    ]


def _total(sheet: Sheet, column: Area, value: float, style: str = "number") -> Area:
    return sheet.put(column.height, column.left, Formula(f"SUM({column})", value), f"{style} total")
