"""Our quicker way to a figure's SVG gives what Matplotlib's own does."""

import io

import pytest
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure

from semifolio.report.figures.canvas import journal_style, settle
from semifolio.report.figures.svg import Canvas, svg_of


def chart(canvas, font):
    drawn = canvas(Figure((4, 3), dpi=72, layout="constrained")).figure
    axes = drawn.subplots()
    axes.plot([1, 3, 2], label="BBCA")
    axes.set_xticks([0, 2], ["Jan\n2022", "Ž ☃ gjy"], rotation=90, **font)
    axes.set_ylabel("BBCA", **font)
    drawn.legend(loc="outside upper center")
    return drawn


@pytest.mark.parametrize(
    "font", [{}, {"size": 14}, {"style": "italic"}, {"family": "DejaVu Sans"}, {"family": "cmr10"}]
)
def test_the_svg_is_matplotlib_s_own(font):
    expected = io.StringIO()
    with journal_style():
        theirs, ours = chart(FigureCanvasSVG, font), chart(Canvas, font)
        settle(theirs)
        theirs.savefig(expected, format="svg", metadata={"Date": None, "Creator": None})
        settle(ours)
        assert svg_of(ours) == expected.getvalue()
