"""Log returns are not money: what the portfolio earned, and what the paper says of it."""

import numpy as np
import pandas as pd
import pytest

import semifolio
from report.paper_text import both, plain, prose, written
from studies import MARKET, prices_from, study

# Opposite swings: half in each earns 1% a day, while each stock's log mean is ln(1.21 x 0.81) / 2.
SWINGS = {"A": np.tile([0.21, -0.19], 20), "B": np.tile([-0.19, 0.21], 20)}
SWINGS["B"][0] = -0.2


def test_a_portfolio_that_earns_is_not_said_to_lose(tmp_path):
    params = {"method": "all", "downside": "zero", "max_weight": 0.5}
    best = study(tmp_path, prices_from(SWINGS), **params).to_dict()["best"]
    assert best["simple_return"] == pytest.approx((39 * 0.01 + 0.005) / 40)
    assert best["expected_return"] < -0.01
    assert best["simple_var"] == 0
    assert best["var"] == pytest.approx(-1e7 * np.log(1.21 * 0.81) / 2)
    text = both(tmp_path, prices_from(SWINGS), **params)
    assert "was 0.009875, above the daily risk-free rate" in text
    assert "as its mean simple return shows, although the expected log return is negative" in text
    assert "adalah 0,009875, lebih tinggi daripada suku bunga" in text
    assert "is Rp0 at the 95% confidence level" in text


def test_with_simple_returns_the_two_figures_are_one(tmp_path):
    result = study(tmp_path, prices_from(SWINGS), method="all", downside="zero", returns="simple")
    assert result.best.simple_return == result.best.expected_return
    assert result.best.simple_var == result.best.var
    assert "log return" not in prose(written(result))


def test_jii_from_2021_to_2025_earned_more_than_the_rate(shared):
    period = {"start": "2021-01-01", "end": "2025-12-31", "frequency": "monthly"}
    result = semifolio.run(
        index="JII", prices=shared(MARKET), method="all", max_stale="100%", **period
    )
    weights = pd.Series(result.best.holdings)
    closes = pd.read_csv(shared(MARKET), index_col=0, parse_dates=True).dropna(subset="^JKSE")
    months = closes.loc["2021":"2025", weights.index].ffill().resample("ME").last()
    earned = months.pct_change().dropna() @ weights
    # Even the portfolio's own log return, which allows for compounding, is above the rate.
    assert np.log1p(earned).mean() == pytest.approx(0.004377, abs=5e-7)
    assert result.best.simple_return == pytest.approx(earned.mean())
    assert result.best.simple_var == pytest.approx(-1e7 * earned.nsmallest(3).max())
    abstract = plain(written(result).abstract)
    assert "expected log return is 0.002697" in abstract
    assert f"was {earned.mean():.6f}, above the monthly risk-free rate of 0.00412" in abstract
    assert "the Sharpe index disagrees" in abstract


def test_a_year_has_the_samples_own_trading_days(shared):
    # 236 returns in the 363 days from 2 January to 30 December 2024.
    result = semifolio.run(
        index="LQ45", prices=shared(MARKET), start="2024-01-01", end="2024-12-31"
    )
    best, text = result.best, prose(written(result))
    assert "a mean is multiplied by 237," in text
    assert f"annualises to {237 * best.expected_return:.2%}" in text
    assert "charges only 65% of a year's interest to 237 trading days" in text
    fair = (best.expected_return - result.risk_free.yearly / 237) / best.stdev
    assert f"would be {fair:.6f}" in text
