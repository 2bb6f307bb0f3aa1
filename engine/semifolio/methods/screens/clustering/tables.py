"""The working of a clustering."""

from collections.abc import Iterator

from semifolio.document.model import Column, Table
from semifolio.methods.screens.clustering.names import decimals, in_text
from semifolio.report.markdown import Markdown, bold
from semifolio.report.tables.screening import in_rows
from semifolio.report.writer import Writer, headed
from semifolio.screens.adequacy import LEAST_KMO, VIF_LIMIT
from semifolio.screens.clusters import Clustering
from semifolio.study.matrices import MOST_PRINTED


def tables(w: Writer) -> Iterator[Table]:
    if c := w.result.screening.clustering:
        if c.features:
            yield _ratios(w, c)
        if len(c.features) > 1:
            yield _adequacy(w, c)
        if c.between is not None and len(c.tickers) <= MOST_PRINTED:
            cells = ([w.quantity("distances", each) for each in row] for row in c.between.tolist())
            rows = [[ticker, *row] for ticker, row in zip(c.tickers, cells, strict=True)]
            yield w.table("distances", [*w.text("stock"), *headed(c.tickers)], rows)
        yield _silhouettes(w, c)
        yield _clusters(w, c)


def _ratios(w: Writer, c: Clustering) -> Table:
    plain = [w.numbers(f)[0] if f in c.computed else headed([f])[0] for f in c.features]
    scaled = [Column(w.word("column.scaled", feature=in_text(w, c, f))) for f in c.features]
    places = [decimals(c, feature) for feature in c.features]
    rows = [
        [
            ticker,
            *map(w.formats.number, values, places, strict=True),
            *(w.formats.number(value, 4) for value in scores),
        ]
        for ticker, values, scores in zip(c.tickers, c.values, c.scaled, strict=True)
    ]
    return w.table("ratios", [*w.text("stock"), *plain, *scaled], rows)


def _adequacy(w: Writer, c: Clustering) -> Table:
    if c.kmo is None:
        verdict = "undefined"
    else:
        verdict = "no-test" if len(c.features) == 2 else "met" if c.kmo >= LEAST_KMO else "not-met"
    least, limit = w.formats.short(LEAST_KMO), w.formats.short(VIF_LIMIT)
    rows = [["KMO", w.quantity("kmo", c.kmo), f"≥ {least}", w.word(f"verdict.{verdict}")]]
    for feature, vif in c.vif.items():
        verdict = "undefined" if vif is None else "met" if vif < VIF_LIMIT else "not-met"
        cells = [w.quantity("vif", vif), f"< {limit}", w.word(f"verdict.{verdict}")]
        rows.append([Markdown(f"VIF ({in_text(w, c, feature)})"), *cells])
    columns = [*w.text("check"), *w.numbers("figure"), *w.text("rule", "verdict")]
    return w.table("adequacy", columns, rows)


def _silhouettes(w: Writer, c: Clustering) -> Table:
    scores = {"silhouette": c.silhouettes}
    by_means = not (c.merges or c.clusters[0].medoid)
    if by_means or w.p.k_by == "elbow":
        scores["within"] = c.within
    if w.p.k_by == "davies-bouldin":
        scores["davies_bouldin"] = c.davies_bouldin
    rows = [[str(k), *(w.formats.number(s[k]) for s in scores.values())] for k in c.silhouettes]
    marked = [list(map(bold, row)) if row[0] == str(c.k) else row for row in rows]
    return w.table("silhouettes", w.numbers("k", *scores), marked, more=len(scores) > 1)


def _clusters(w: Writer, c: Clustering) -> Table:
    medoids, leaders = bool(c.clusters[0].medoid), w.p.representative in ("mean", "sharpe")
    rows: list[list[str]] = []
    for number, cluster in enumerate(c.clusters, start=1):
        summary = [
            w.formats.integer(len(cluster.members)),
            *([cluster.medoid] if cluster.medoid else []),
            *(w.formats.number(mean, decimals(c, name)) for name, mean in cluster.means.items()),
            *[cluster.best] * leaders,
        ]
        rows += in_rows(str(number), cluster.members, summary)
    averages = [
        w.numbers(f)[0] if f in c.computed else Column(w.word("column.feature-mean", feature=f))
        for f in c.features
    ]
    columns = [*w.text("cluster", "members"), *w.numbers("size"), *w.text(*["medoid"] * medoids)]
    return w.table("clusters", [*columns, *averages, *w.text(*["chosen"] * leaders)], rows)
