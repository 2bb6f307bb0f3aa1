"""What the screens that cluster have in common: their parameters, working and exhibits."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

from semifolio.catalogue import Count, Read, setting, values
from semifolio.errors import ParameterError

if TYPE_CHECKING:
    from semifolio.parameters import Parameters

COMPUTED = "mean", "stdev", "beta"


class Settings:
    fundamentals: Annotated[Literal["yahoo"] | Path, Read(values.fundamentals)] = setting(
        "yahoo",
        "A table with a row a stock, or today's ROA and ROE from Yahoo",
        "Tabel dengan satu baris per saham, atau ROA dan ROE terkini dari Yahoo",
    )
    fundamentals_year: Count | None = setting(
        None,
        "Which year of [a table by year](files.md#ratios-by-year) to use",
        "Tahun yang dipakai dari [tabel per tahun](files.md#ratios-by-year)",
        shown="the last one published", ge=1900, le=2200,
    )  # fmt: skip
    features: Annotated[tuple[str, ...], Read(values.names)] | None = setting(
        None,
        "The columns to use. `mean`, `stdev` and `beta` are computed from the prices.",
        "Kolom yang dipakai. `mean`, `stdev`, dan `beta` dihitung dari harga.",
        shown="all numeric columns",
    )
    scaling: Literal["max-abs", "z-score"] = setting(
        "max-abs", "How the variables are scaled", "Cara standardisasi variabel"
    )
    k: Count | None = setting(
        None, "A fixed number of clusters", "Jumlah klaster tetap", shown="the best by `k_by`", ge=2
    )
    k_min: Count = setting(
        2, "The fewest clusters to try", "Jumlah klaster terkecil yang dicoba", ge=2
    )
    k_max: Count = setting(
        8,
        "The most clusters to try",
        "Jumlah klaster terbesar yang dicoba",
        at_least="k_min", ge=2, le=100,
    )  # fmt: skip
    k_by: Literal["silhouette", "davies-bouldin", "elbow"] = setting(
        "silhouette", "What chooses the number of clusters", "Kriteria penentu jumlah klaster"
    )
    representative: Literal["mean", "sharpe", "combinations", "clusters"] = setting(
        "mean",
        "Keep each cluster's top mean or top Sharpe index; or make a candidate of every "
        "combination of one stock a cluster, or of each whole cluster",
        "Memilih rata-rata atau indeks Sharpe tertinggi tiap klaster; atau menjadikan setiap "
        "kombinasi satu saham per klaster, atau setiap klaster utuh, sebagai kandidat",
    )
    distance: Literal["euclidean", "manhattan", "dtw"] = setting(
        "euclidean",
        "The distance between stocks. Dynamic time warping compares series, not `features`",
        "Jarak antarsaham. Dynamic time warping membandingkan deret waktu, bukan `features`",
    )


class Warping:
    dtw_series: Literal["returns", "prices"] = setting(
        "returns",
        "What `dtw` compares; prices are standardised",
        "Deret yang dibandingkan `dtw`; harga distandardisasi",
    )
    dtw_step: Count = setting(
        1, "The weight of a diagonal step in `dtw`", "Bobot langkah diagonal pada `dtw`", ge=1, le=2
    )
    dtw_window: Count | None = setting(
        None,
        "The most periods by which `dtw` may shift a series",
        "Pergeseran terbesar pada `dtw`, dalam periode",
        shown="any", ge=1,
    )  # fmt: skip


def reads_ratios(p: Parameters) -> bool:
    """A file is always read, since its own column called `beta` comes before ours."""
    from_prices = p.features and {name.lower() for name in p.features} <= set(COMPUTED)
    return p.distance != "dtw" and (isinstance(p.fundamentals, Path) or not from_prices)


def idle(p: Parameters) -> tuple[str, str]:
    if p.distance == "dtw":
        return "fundamentals fundamentals_year features scaling", "with `distance: dtw`"
    warps = any(Warping in each.settings for each in p.screens)
    return "dtw_series dtw_step dtw_window" * warps, "without `distance: dtw`"


def check(p: Parameters) -> None:
    if p.distance == "dtw" and p.k_by != "silhouette":
        raise ParameterError(
            f"`k_by: {p.k_by}` needs the clusters' mean points, and `distance: dtw` gives none.",
            "Leave out `k_by`, so that the silhouette chooses.",
        )
    if p.representative in ("combinations", "clusters") and p.screen.family != __name__:
        raise ParameterError(
            f"`representative: {p.representative}` forms the candidates, which only the last "
            "screen in `method` can do.",
            "Put the clustering last, or set `representative` to mean or sharpe.",
        )
