"""The best portfolio as whole lots, at the last prices of the period."""

from typing import TYPE_CHECKING

from semifolio.catalogue import Count, Number, Section, setting
from semifolio.errors import ParameterError

if TYPE_CHECKING:
    from semifolio.parameters import Parameters


class Settings:
    orders: bool = setting(False, "An order list in whole lots", "Daftar pembelian dalam lot utuh")
    lot_size: Count = setting(
        100,
        "Shares in a lot",
        "Jumlah lembar saham per lot",
        shown="100 for rupiah, or else 1", ge=1, le=1_000_000,
    )  # fmt: skip
    fee: Number = setting(
        0.0015, "The fee on a purchase", "Biaya pembelian", shown="`0.15%`", ge=0, le=0.05
    )


METHOD = Section("orders", settings=(Settings,), needs_quotes=True)


def check(p: Parameters) -> None:
    if p.short_sales or p.borrowing:
        raise ParameterError(
            "The order list only buys shares, and only with the `capital`, so it cannot follow "
            f"{'negative weights' if p.short_sales else '`borrowing`'}.",
            "Leave out `orders`, or `short_sales` and `borrowing`.",
        )
