"""Matplotlib's SVG backend, made to measure each text and font once for all figures."""

import io
from functools import cache, lru_cache
from typing import Any, override

from matplotlib.backends.backend_svg import FigureCanvasSVG, RendererSVG
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.textpath import text_to_path

POINTS_PER_INCH = 72

Lengths = tuple[float, float, float]


class _Renderer(RendererSVG):
    """The properties of a font can change, so the caches are given copies."""

    @override
    def get_text_width_height_descent(self, s: str, prop: FontProperties, ismath: Any) -> Lengths:
        return _extent(s, prop.copy(), ismath)

    def _get_font_height_metrics(self, prop: FontProperties) -> Lengths | tuple[None, None, None]:
        """Without this, each measuring of a text finds its font and reads its tables again."""
        return _heights(prop.copy())


class Canvas(FigureCanvasSVG):
    """What a figure is laid out on. Its sizes are in points."""

    @staticmethod
    @cache
    def get_renderer() -> RendererSVG:
        return _Renderer(1, 1, io.StringIO())  # type: ignore[no-untyped-call]


def svg_of(drawn: Figure) -> str:
    """Return a figure whose layout is settled, with no date in it."""
    width, height = drawn.get_size_inches() * POINTS_PER_INCH
    text, metadata = io.StringIO(), {"Date": None, "Creator": None}
    renderer = _Renderer(width, height, text, metadata=metadata)  # type: ignore[no-untyped-call]
    drawn.draw(renderer)
    renderer.finalize()  # type: ignore[no-untyped-call]
    return text.getvalue()


@lru_cache(4096)
def _extent(text: str, font: FontProperties, ismath: Any) -> Lengths:
    return text_to_path.get_text_width_height_descent(text, font, ismath)


@lru_cache(64)
def _heights(font: FontProperties) -> Lengths | tuple[None, None, None]:
    """Return the ascent, descent and line gap. Matplotlib has ways for a font that states none."""
    face = get_font(findfont(font))
    table, head = face.get_sfnt_table("OS/2"), face.get_sfnt_table("head")
    if not (table and head):
        return None, None, None
    scale = 1 / head["unitsPerEm"] * font.get_size_in_points()
    stated: Any = table
    return (
        stated["sTypoAscender"] * scale,
        -stated["sTypoDescender"] * scale,
        stated["sTypoLineGap"] * scale,
    )
