"""The best portfolio's weights, its Sharpe index beside its rivals', and its value at risk."""

from collections.abc import Iterator, Sequence

from matplotlib import figure

from semifolio.document.model import Figure
from semifolio.report.figures import canvas
from semifolio.report.writer import Writer
from semifolio.study.tails import tail

_MOST_BARS = 15


def figures(w: Writer) -> Iterator[Figure]:
    yield _weights(w)
    yield _sharpe(w)
    if w.result.sample:
        yield _value_at_risk(w)


def _weights(w: Writer) -> Figure:
    held = w.result.best.holdings
    names, weights = list(held)[:_MOST_BARS], list(held.values())[:_MOST_BARS]
    cash = [w.result.best.cash_weight] * bool(w.result.best.cash_weight)
    texts = [w.formats.percent(each) for each in (*weights, *cash)]
    dark = [True] * len(names) + [False] * len(cash)
    drawn = _bars(w, [*names, *[w.label("cash")] * len(cash)], [*weights, *cash], texts, dark)
    canvas.number_axis(w, drawn.axes[0].xaxis, w.label("axis.weight"), percent=True)
    return canvas.finish(w, "weights", drawn, shown=len(names), names=names)


def _sharpe(w: Writer) -> Figure:
    """Set the candidates side by side, or a lone portfolio beside its own stocks."""
    r = w.result
    if len(r.portfolios) > 1:
        bars = [(w.label("portfolio-n", number=e.number), e.sharpe, e is r.best) for e in w.listed]
    else:
        own = ((ticker, r.stock_sharpes[ticker]) for ticker in list(r.best.holdings)[:_MOST_BARS])
        bars = [(w.label("portfolio"), r.best.sharpe, True)]
        bars += [(ticker, sharpe, False) for ticker, sharpe in own if sharpe is not None]
    names, values, dark = zip(*bars, strict=True)
    drawn = _bars(w, names, values, [w.formats.number(each, 4) for each in values], dark)
    canvas.number_axis(w, drawn.axes[0].xaxis, w.label("axis.sharpe"))
    return canvas.finish(w, "sharpe", drawn, cut=len(r.best.holdings) > _MOST_BARS)


def _bars(
    w: Writer,
    names: Sequence[str],
    values: Sequence[float],
    texts: Sequence[str],
    dark: Sequence[bool],
) -> figure.Figure:
    drawn = canvas.sheet(w, 0.65 + 0.2 * max(len(names), 2))
    axes = drawn.subplots()
    colours = [canvas.DARK if each else canvas.MID for each in dark]
    bars = axes.barh(range(len(names)), values, height=0.68, color=colours)
    axes.bar_label(bars, list(texts), padding=3, fontsize=8, annotation_clip=False)
    axes.set_yticks(range(len(names)), [canvas.short(name) for name in names])
    axes.set_ylim(len(names) - 0.4, -0.6)
    axes.tick_params(axis="y", length=0)
    axes.margins(x=0.25)
    if min(values) < 0:
        axes.axvline(0, color="black", linewidth=0.6)
    return drawn


def _value_at_risk(w: Writer) -> Figure:
    r = w.result
    returns = r.best_returns
    quantile = tail(returns, w.p)[0]
    drawn = canvas.sheet(w, 2.2)
    axes = drawn.subplots()
    bins = min(40, max(5, len(returns) // 6))
    axes.hist(
        returns, bins, histtype="stepfilled", color=canvas.LIGHT, edgecolor=canvas.DARK, lw=0.6
    )
    line = axes.axvline(quantile, **canvas.LINES[1])
    canvas.number_axis(w, axes.xaxis, w.label("axis.return"), percent=True)
    canvas.number_axis(w, axes.yaxis, w.label("axis.count"))
    canvas.legend_above(drawn, [line], [w.label("quantile", value=quantile)])
    return canvas.finish(w, "var", drawn, quantile=quantile)
