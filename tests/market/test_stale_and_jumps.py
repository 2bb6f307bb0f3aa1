"""Prices that stand still, and moves that are out of character."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from report.paper_text import both, plain, prose, table, written
from semifolio.errors import StudyError
from studies import MARKET, random_prices, study


@pytest.fixture
def prices():
    return random_prices(1, stocks=6, days=200)


@pytest.fixture(scope="module")
def closes(shared):
    return pd.read_csv(shared(MARKET), index_col=0, parse_dates=True).dropna(subset="^JKSE")


def hold(prices, ticker, first, days, at=None):
    """Leave the price unchanged on `days` days after row `first`."""
    rows = prices.index[first : first + days + 1]
    prices.loc[rows, ticker] = at or prices[ticker].iloc[first]


def kinds(result):
    return {(each.ticker, each.kind): each.days for each in result.findings}


def moves(result):
    return [(each.ticker, str(each.date)) for each in result.findings if each.kind == "jump"]


def test_each_side_of_the_limits(tmp_path, prices):
    hold(prices, "S00", 10, 20)  # 20 of 200 is not over a tenth
    hold(prices, "S01", 10, 10)
    hold(prices, "S01", 50, 11)
    for first in (10, 30, 50):
        hold(prices, "S02", first, 9)
    hold(prices, "S03", 190, 10)
    hold(prices, "S04", 191, 9)
    hold(prices, "S05", 198, 2)
    result = study(tmp_path, prices, method="all")
    assert {key: days for key, days in kinds(result).items() if key[1] != "jump"} == {
        ("S00", "flat-run"): 20, ("S01", "stale"): 21, ("S03", "frozen"): 10,
        ("S04", "stale-end"): 9,
    }  # fmt: skip
    assert list(result.stocks) == ["S00", "S02", "S04", "S05"]
    assert "S03 (10 days from 27 September 2022)" in result.notices["frozen"]
    assert "S01 and S03, which were excluded for prices that stood still" in plain(
        written(result).abstract
    )
    assert study(tmp_path, prices, method="all", max_stale="50%").to_dict()["stale"] == ["S03"]
    assert len(study(tmp_path, prices, method="all", max_stale="100%").stocks) == 6
    with pytest.raises(StudyError, match=r"S01 has a price that stands still.*max_stale"):
        study(tmp_path, prices, tickers="S01")


def test_the_floor_is_no_suspension(tmp_path, prices):
    for ticker, first, days in (
        ("S00", 10, 30),
        ("S01", 10, 12),
        ("S02", 188, 12),
        ("S03", 196, 4),
    ):
        prices[ticker] *= 50 / prices[ticker].iloc[first]
        hold(prices, ticker, first, days, at=50)
    text = both(tmp_path, prices, method="all")
    assert "suspen" not in text
    assert text.count("Rp50") == 8
    assert "Rp50" not in both(tmp_path, prices, method="all", currency="USD", benchmark="^JKSE")


def test_each_window_is_judged_on_its_own_past(tmp_path, prices):
    hold(prices, "S00", 120, 80)
    params = {"method": "all", "walk_forward": True, "window": 100, "rebalance": 25}
    result = study(tmp_path, prices, max_weight=0.2, **params)
    test = result.walk_forward
    # On rows 100 and 125 the price has stood still for at most five days.
    assert [each.stale for each in test.windows] == [(), (), ("S00",), ("S00",)]
    assert ["S00" in each.weights for each in test.trades] == [True, True, False, False]
    assert "S00 (in 2 windows)" in result.notices["walk-forward-stale"]


def test_a_move_is_judged_against_the_stock_and_the_market(tmp_path, prices):
    prices.iloc[50:, 0] *= 0.8
    prices.iloc[90:] *= 0.8  # Everything falls together.
    prices["S01"] *= np.exp(np.random.default_rng(0).normal(0, 0.1, len(prices)).cumsum())
    assert moves(study(tmp_path, prices, method="all")) == [("S00", "2022-03-14")]
    assert moves(study(tmp_path, prices.iloc[:, :6], benchmark="zero")) == [("S00", "2022-03-14")]


def test_a_weekly_study_leaves_out_the_week_of_the_move(tmp_path, prices):
    prices.iloc[2:, 1] *= 0.8  # The first week only supplies a starting price.
    prices.iloc[50:, 0] *= 0.8
    result = study(tmp_path, prices, frequency="weekly", downside="mean", method="all")
    rest = np.log(prices.S00.resample("W").last()).diff().dropna().drop("2022-03-20")
    inside, outside = (each.jump for each in result.findings)
    assert inside.without.mean == approx(rest.mean())
    assert inside.without.semivariance == approx(((rest - rest.mean()).clip(upper=0) ** 2).mean())
    assert outside.whole is None
    assert [row[0] for row in table(written(result), "jumps").rows] == ["S00"]


def test_wika_gets_nothing_in_2025(tmp_path, closes):
    year = closes.loc["2025"]
    assert ((year.WIKA.diff() == 0).sum(), len(year) - 1) == (206, 235)
    params = {"index": "JII", "method": "all", "optimizer": "variance"}
    result = study(tmp_path, year, **params)
    assert "WIKA" not in result.stocks
    assert "WIKA (206 days between 18 February 2025 and 30 December 2025)" in prose(written(result))
    kept = study(tmp_path, year, max_stale="100%", **params)
    assert kept.best.weights["WIKA"] == approx(0.33, abs=0.01)


def test_adros_spin_off_is_found_and_weighed(tmp_path, closes):
    year = closes.loc["2024", ["ADRO", "BBCA", "GOTO", "^JKSE"]]
    result = study(tmp_path, year, method="all")
    assert moves(result) == [("ADRO", "2024-11-28"), ("ADRO", "2024-11-29")]
    returns = np.log(year).diff().dropna()
    text = prose(written(result))
    for each in (returns, returns.drop(["2024-11-28", "2024-11-29"])):
        semivariance = ((each.ADRO - each["^JKSE"]).clip(upper=0) ** 2).mean()
        assert f"{abs(each.ADRO.mean()):.6f}" in text and f"{semivariance:.8f}" in text
    listed = [list(map(plain, row[:3])) for row in table(written(result), "jumps").rows]
    assert listed == [["ADRO", "28 Nov 2024", "−24.8%"], ["ADRO", "29 Nov 2024", "−24.6%"]]
    assert "repeated on prices adjusted" in text and "`dividends: true`" in result.notices["move"]
    assert "GOTO" in result.notices["flat-run-floor"] and "suspen" not in text
    held = study(tmp_path, year, tickers="ADRO", end="2024-06-30", holdout_end="2024-12-30")
    assert "28 November 2024" in held.notices["holdout-move"]


def test_the_study_is_run_again_without_its_unusual_moves(tmp_path, closes):
    year = closes.loc["2024", ["ADRO", "BBCA", "INDF", "^JKSE"]]
    result = study(tmp_path, year, optimizer="variance", risk_free=0)
    returns = np.log(year.drop(columns="^JKSE")).diff().dropna()
    returns.loc[["2024-11-28", "2024-11-29"], "ADRO"] = np.nan
    returns = returns.fillna(returns.mean())
    assert (returns.mean() > 0).all()
    weights = np.linalg.solve(returns.cov(), np.ones(3))
    weights = pd.Series(weights / weights.sum(), returns.columns)
    found = result.to_dict()["without_moves"]
    assert found["weights"] == approx(weights.to_dict())
    assert found["sharpe"] == approx((returns @ weights).mean() / (returns @ weights).std())
    assert study(tmp_path, year.loc[:"2024-10"]).without_moves is None


def test_days_on_which_the_source_repeats_old_prices_are_named(tmp_path, closes):
    result = study(tmp_path, closes.loc["2018"], index="LQ45", method="all")
    # Read from the file: on these days of April, over nine in ten busy stocks are unchanged.
    days = [(4, day) for day in (16, 17, 19, 20, 25, 26, 27)]
    assert [(each.month, each.day) for each in result.origin.repeated_days] == days
    assert "may have repeated old prices" in prose(written(result))
    crash = study(tmp_path, closes.loc["2020"], index="LQ45", method="all")
    assert "13 March 2020 and 16 March 2020" in crash.notices["repeated-days"]
    clean = study(tmp_path, closes.loc["2023"], index="LQ45", method="all")
    assert "repeated-days" not in clean.notices


def test_a_few_stocks_that_all_stand_still_show_those_days_too(tmp_path, closes):
    def repeated(year, *tickers):
        result = study(tmp_path, closes.loc[year], tickers=tickers, method="all")
        return [(each.month, each.day) for each in result.origin.repeated_days]

    four = "GGRM", "INTP", "BMRI", "PGAS"
    assert repeated("2018", *four) == [(4, day) for day in (16, 17, 19, 20, 25, 26, 27)]
    assert repeated("2023", *four) == []
    assert repeated("2018", *four[:2]) == []  # Two stand still together by chance.


def test_a_gap_that_was_filled_is_not_blamed_on_the_source(tmp_path):
    prices = random_prices(1, 12, 120)
    prices.iloc[40, :12], prices.iloc[70, :12] = np.nan, prices.iloc[69, :12]
    assert study(tmp_path, prices, method="all").origin.repeated_days == (prices.index[70].date(),)


def test_seldom_traded_stocks_make_no_day_suspect(tmp_path):
    prices = random_prices(1, 12, 120)
    prices.iloc[np.arange(len(prices)) % 4 > 0, :12] = np.nan
    assert study(tmp_path, prices.ffill(), method="all").origin.repeated_days == ()


def test_neither_a_crash_nor_small_stocks_flood_a_report(tmp_path, closes):
    assert moves(study(tmp_path, closes.loc["2020"], index="LQ45", method="all")) == []
    year = closes.loc["2024"]
    small = year.loc[:, year.iloc[0].between(60, 300)].iloc[:, :60]
    result = study(tmp_path, small.join(year["^JKSE"]), method="top-sharpe")
    large = (small[list(result.stocks)].pct_change(fill_method=None).abs() > 0.1).sum().sum()
    assert len(moves(result)) < min(large / 10, len(result.stocks) / 2)
