"""The style that all figures share, and their way onto the page."""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from functools import cache
from math import ceil, log10
from typing import Any

import matplotlib
from matplotlib import figure, ticker
from matplotlib.axes import Axes
from matplotlib.axis import Axis, XAxis

from semifolio.document.model import Figure
from semifolio.periods import Period
from semifolio.report.figures.svg import POINTS_PER_INCH, Canvas, svg_of
from semifolio.report.writer import Writer

DARK, MID, LIGHT = "#14304f", "#7f93a8", "#d5dbe2"
# Each line differs in pattern and in darkness, so colour is never needed to tell them apart.
LINES: tuple[dict[str, Any], ...] = (
    {"color": DARK, "linestyle": "-", "linewidth": 1.3},
    {"color": "#b3541e", "linestyle": (0, (4, 1.5)), "linewidth": 1.0},
    {"color": "#2e7d5b", "linestyle": (0, (1, 1)), "linewidth": 1.2},
    {"color": "#6a4c93", "linestyle": (0, (5, 1, 1, 1)), "linewidth": 0.9},
    {"color": "#8a7420", "linestyle": "-", "linewidth": 0.5},
)
INDEX_LINE: dict[str, Any] = {"color": "#a0a0a0", "linestyle": "-", "linewidth": 1.8, "zorder": 1}
MARKERS = "osD^vPX*"

_NARROW, _WIDEST = 4.0, 5.4
_LONGEST_LABEL = 24
_STYLE: dict[Any, Any] = {
    "font.family": ["STIXGeneral", "DejaVu Sans"],
    "font.size": 9,
    "text.parse_math": False,  # A ticker with dollar signs is not mathematics.
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.linewidth": 0.6,
    "legend.frameon": False,
    "legend.handlelength": 2.2,
    "legend.columnspacing": 1.0,
    "svg.fonttype": "path",
    "svg.hashsalt": "semifolio",  # The same ids on every run.
}


@contextmanager
def journal_style() -> Iterator[None]:
    """Draw in our style, whatever the user's matplotlibrc says."""
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    with matplotlib.rc_context(defaults | _STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


def sheet(w: Writer, height: float = 2.6, width: float | None = None) -> figure.Figure:
    """Return an empty figure, by default one that fits the column. Sizes are in inches."""
    size = width or min(w.layout.column_width, _WIDEST), height
    return Canvas(figure.Figure(size, dpi=POINTS_PER_INCH, layout="constrained")).figure


def settle(drawn: figure.Figure) -> None:
    """Fix the margins. `savefig` would draw the whole figure once more to find them."""
    if engine := drawn.get_layout_engine():
        engine.execute(drawn)
        drawn.set_layout_engine(None)


def finish(w: Writer, name: str, drawn: figure.Figure, **facts: object) -> Figure:
    """Make `fig-<name>`, with the vocabulary's caption and alternative text."""
    if w.paged:
        _pin_blanks(drawn)
    settle(drawn)
    if not w.paged:
        w.drawings[f"fig-{name}"] = drawn
    caption, alt = w.word(f"figure.{name}", **facts), w.label(f"alt.{name}", **facts)
    svg = svg_of(drawn) if w.paged else ""
    return Figure(f"fig-{name}", caption, alt, svg, float(drawn.get_figwidth()))


def _pin_blanks(drawn: figure.Figure) -> None:
    """Finding a place for a label or a title measures every tick, even if it is empty."""
    for axes in drawn.axes:
        if not axes.get_title():
            axes.set_title("", y=1)
        for axis in (axes.xaxis, axes.yaxis):
            if not axis.get_label_text():
                axis.set_label_coords(0.5, 0.5)


def short(label: str) -> str:
    """Cut a name that would crowd out the plot."""
    return label if len(label) <= _LONGEST_LABEL else label[: _LONGEST_LABEL - 1] + "…"


def number_axis(w: Writer, axis: Axis, label: str = "", percent: bool = False) -> None:
    """Tick an axis with round numbers, written as the language writes them."""
    crowded = isinstance(axis, XAxis) and w.layout.column_width < _NARROW
    locator = ticker.MaxNLocator(5 if crowded else 7, steps=[1, 2, 5, 10])

    @cache  # The layout asks for each label many times.
    def text(value: float, limits: tuple[float, float]) -> str:
        first, second, *_ = locator.tick_values(*limits)
        decimals = max(0, ceil(-log10((second - first) * (100 if percent else 1)) - 1e-6))
        return (w.formats.percent if percent else w.formats.number)(value, decimals)

    axis.set_major_locator(locator)
    axis.set_major_formatter(lambda value, _: text(value, tuple(axis.get_view_interval())))
    axis.set_label_text(label)


def date_axis(w: Writer, axes: Axes, days: Sequence[date]) -> list[int]:
    """Tick the x axis with dates in the paper's language, and return the days' positions."""
    positions = [day.toordinal() for day in days]
    if isinstance(days[0], Period):
        return _period_axis(w, axes, [day.number for day in days if isinstance(day, Period)])
    span, most = (days[-1] - days[0]).days, 4 if w.layout.column_width < _NARROW else 6
    months = [
        date(year, month, 1)
        for year in range(days[0].year, days[-1].year + 1)
        for month in range(1, 13)
        if days[0] <= date(year, month, 1) <= days[-1]
    ]
    if len(months) < 3:
        ticks, pattern = list(days[:: ceil(len(days) / most)]), "d MMM y"
    else:
        step = next(s for s in (1, 2, 3, 6, 12, 24, 60, 120, 600) if span / 30.5 / s <= most)
        ticks = [day for day in months if (12 * day.year + day.month - 1) % step == 0]
        pattern = "MMM y" if step < 12 else "y"
    at = [day.toordinal() for day in ticks]
    axes.set_xticks(at, [w.formats.day(day, pattern) for day in ticks])
    axes.set_xlim(positions[0], positions[-1])
    return positions


def _period_axis(w: Writer, axes: Axes, numbers: list[int]) -> list[int]:
    axes.locator_params(axis="x", integer=True, nbins=6)
    axes.set_xlim(numbers[0], numbers[-1])
    axes.set_xlabel(f"{w.label(f'period.{w.p.frequency}').capitalize()} t")
    return numbers


def legend_above(drawn: figure.Figure, lines: Sequence[Any], names: Sequence[str]) -> None:
    """Put the key above the plot, where it can hide no data."""
    labels = [short(name) for name in names]
    each = 0.45 + 0.07 * max(map(len, labels))
    rows = ceil(len(labels) / max(1, int(drawn.get_figwidth() / each)))
    drawn.legend(lines, labels, loc="outside upper center", ncols=ceil(len(labels) / rows))
