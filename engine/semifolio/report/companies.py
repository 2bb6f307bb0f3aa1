"""The holdings as companies, sectors and amounts of money."""

from dataclasses import dataclass

from semifolio.market.companies import companies
from semifolio.report.writer import Writer

_MOST_NAMED = 5


@dataclass(frozen=True)
class Sector:
    """The holdings of one sector, and their net weight."""

    name: str
    tickers: tuple[str, ...]
    weight: float
    amount: float


def company(w: Writer, ticker: str) -> str:
    """Return "Kalbe Farma Tbk (KLBF)", or just the ticker if the company is not known."""
    name = w.company_names.get(ticker)
    return f"{name} ({ticker})" if name else ticker


def allocation(w: Writer, *, amounts: bool) -> str:
    """Return where the capital goes, in money or in percent, cut short if there are many."""
    held = list(w.result.best.holdings.items())
    named = held if len(held) <= _MOST_NAMED else held[: _MOST_NAMED - 1]
    places = [("short" if x < 0 else "long", company(w, ticker), abs(x)) for ticker, x in named]
    if rest := [weight for _, weight in held[len(named) :]]:
        names = [t if amounts else f"{t} {w.formats.share(x)}" for t, x in held[len(named) :]]
        others = w.label("allocation.rest", names=w.named(names))
        places.append(("net" if min(rest) < 0 else "long", others, sum(rest)))
    if cash := w.result.best.cash_weight:
        places.append(("loan" if cash < 0 else "cash", "", cash))

    def size(weight: float) -> str:
        if amounts:
            return w.formats.money(weight * w.p.capital, w.p.currency)
        return w.formats.share(weight)

    return w.formats.listed(
        w.label(f"allocation.{kind}", size=size(weight), name=name) for kind, name, weight in places
    )


def even_share(w: Writer, sector: Sector) -> float | None:
    """Return the sector's share at equal weights in the portfolio's stocks, if that differs."""
    best = w.result.best
    if best.cash_weight or not best.weights.keys() <= w.company_names.keys():
        return None
    own = companies()[sector.tickers[0]].sector
    share = sum(companies()[ticker].sector == own for ticker in best.weights) / len(best.weights)
    return share if round(share, 4) != round(sector.weight, 4) else None


def sectors(w: Writer) -> list[Sector]:
    """Return the sectors held, largest first; or none, if a holding's sector is not known."""
    holdings = w.result.best.holdings
    if not holdings.keys() <= w.company_names.keys():
        return []
    members: dict[str, list[str]] = {}
    for ticker in holdings:
        members.setdefault(companies()[ticker].sector, []).append(ticker)
    found = []
    for sector, tickers in members.items():
        weight = sum(holdings[ticker] for ticker in tickers)
        name = w.label(f"sector.{sector}") if w.has_word(f"sector.{sector}") else sector
        found.append(Sector(name, tuple(tickers), weight, weight * w.p.capital))
    return sorted(found, key=lambda each: -each.weight)
