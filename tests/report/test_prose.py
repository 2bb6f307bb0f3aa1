"""Sentences that are easily false: each test gives data for which the usual one would be."""

import numpy as np
import pandas as pd
import pytest

from report.paper_text import both, plain, prose, table, written
from studies import paper_study, prices_from, random_prices, study

WAVE = np.tile([0.02, -0.01, 0.01, -0.02], 15)


def says(text, *sentences):
    for sentence in sentences:
        assert sentence in text


def with_twin():
    prices = random_prices(1, 2, drift=0.004)
    return prices.assign(TWIN=prices["S00"])


def ratios(folder, **columns):
    path = folder / "ratios.csv"
    table = pd.DataFrame(columns)
    table.set_axis([f"S{i:02}" for i in table.index]).rename_axis("ticker").to_csv(path)
    return {"method": "k-medoids", "fundamentals": path}


def test_a_superlative_names_every_stock_that_shares_it(tmp_path):
    prices = prices_from({"A": WAVE + 0.002, "B": np.roll(WAVE, 2) + 0.002, "C": WAVE / 2 + 0.0005})
    text = both(tmp_path, prices, downside="zero", returns="simple", method="top-sharpe", top=2)
    says(text, "from 0.000500 for C to 0.002000 for A and B", "sampai 0,002000 pada A dan B")
    says(text, "for A and B, and the screen keeps", "Indeks Sharpe tertinggi dimiliki A dan B")


def test_values_that_print_alike_have_no_highest_and_lowest(tmp_path):
    prices = prices_from({"A": WAVE + 0.002, "B": np.roll(WAVE, 2) + 0.00200001})
    text = both(tmp_path, prices, downside="zero", returns="simple")
    says(text, "Every stock has a mean of 0.002000", "Semua saham memiliki rata-rata 0,002000")
    assert "lowest for" not in text


def test_tied_candidates_have_no_sole_winner(tmp_path):
    # Each candidate is the same mix of S01 and the series that S00 and TWIN share.
    text = both(tmp_path, with_twin(), method="correlation", threshold=0.9, min_size=2)
    says(text, "one of three that share the highest", "portfolios 2 and 3 have the same index")
    says(text, "portofolio 2 dan 3 memiliki indeks yang sama", "for S00–S01 and S01–TWIN")
    assert "followed by" not in text
    assert "among all the candidates" not in text


def test_a_mean_kept_for_being_positive_is_not_printed_as_zero(tmp_path):
    prices = prices_from({"A": WAVE + 2e-8, "B": WAVE[::-1] + 0.002})
    paper = written(study(tmp_path, prices, downside="zero", returns="simple"))
    assert table(paper, "screening").rows[0][1] == "0.00000002"


def test_matching_the_index_is_not_beating_it(tmp_path):
    prices = prices_from({"A": WAVE + 0.001 + 1e-9, "^JKSE": WAVE + 0.001})
    text = both(tmp_path, prices, downside="zero", end="2022-02-28", holdout_end="2022-03-28")
    says(text, "It thus matched IHSG", "setara dengan IHSG")


def test_a_smaller_loss_is_called_a_loss(tmp_path):
    prices = prices_from({"A": WAVE - 0.002, "^JKSE": WAVE[::-1] - 0.006})
    text = both(tmp_path, prices, method="all", end="2022-02-28", holdout_end="2022-03-28")
    says(text, "lost value, though less than IHSG did", "portofolio merugi")


@pytest.mark.parametrize(("mean", "warned"), [(0.00012, True), (0.0002, False)])
def test_beating_the_daily_rate_is_not_passed_off_as_beating_the_yearly(tmp_path, mean, warned):
    # 4% / 365 is 0.00011, but 60 returns in 84 days make 261 a year, and 261 x 0.00012 is 3.13%.
    params = {"downside": "zero", "returns": "simple", "risk_free": "4%"}
    text = both(tmp_path, prices_from({"A": WAVE + mean}), **params)
    assert ("annualised mean of 3.13% is below the yearly rate of 4.00%" in text) == warned
    assert ("falls short of the yearly rate" in text) == warned
    assert ("rendah daripada suku bunga tahunan" in text) == warned


def test_the_summaries_name_the_objective_and_every_constraint(tmp_path):
    params = {"method": "all", "max_weight": 0.4, "target_return": 0.002}
    claims = {
        "en": "Estrada's approximation of semivariance, with no short sales, no weight above 40% "
        "and an expected return of 0.2% per day",
        "id": "menurut pendekatan Estrada, tanpa *short selling*, dengan bobot paling besar 40%, "
        "dan dengan target *expected return* 0,2% per hari",
    }
    for lang, claim in claims.items():
        paper = written(study(tmp_path, random_prices(4), lang=lang, **params))
        assert claim in plain(paper.abstract)
        assert claim in plain(paper.sections["conclusion"])


def test_the_abstract_counts_candidates_as_the_results_do(tmp_path):
    # Four stocks make one set of four and four of three; a cap of 30% needs four stocks.
    params = {"method": "correlation", "threshold": 1, "max_weight": 0.3}
    text = both(tmp_path, random_prices(6, 4, drift=0.006), **params)
    says(
        text,
        "five candidate portfolios, of which one can meet",
        "lima kandidat portofolio, dan satu",
    )
    assert "low correlation" not in text


def test_tables_say_when_they_show_only_some_candidates(tmp_path):
    prices = random_prices(6, 5, drift=0.006)
    paper = written(study(tmp_path, prices, method="correlation", threshold=1))
    for name in ("weights", "returns", "risk", "performance"):
        assert "the leading portfolios" in table(paper, name).caption


def test_an_interval_says_which_sharpe_index_it_is_for(tmp_path):
    params = {"sharpe_denominator": "semideviation", "uncertainty": True, "draws": 100}
    paper = written(study(tmp_path, random_prices(1, 2, drift=-0.01), method="all", **params))
    assert "based on the standard deviation, lies below zero" in plain(paper.abstract)
    assert "Both intervals are" in prose(paper)


def test_with_no_downside_nothing_is_claimed_of_losses(tmp_path):
    prices = prices_from({"A": np.linspace(0.001, 0.02, 60)})
    text = both(tmp_path, prices, downside="zero", uncertainty=True, draws=100, block=1)
    says(text, "Sortino ratio of the portfolio is undefined", "brought no loss on average")
    says(text, "There were no breaches", "independence is uninformative", "tidak informatif")
    says(text, "treat the days as independent")
    assert "preserves short-run dependence" not in text


def test_a_method_that_never_invests_is_given_no_return(tmp_path):
    falling_then_rising = np.r_[WAVE - 0.002, WAVE[:20] + 0.03]
    prices = prices_from({"A": falling_then_rising, "^JKSE": np.r_[WAVE, WAVE[:20]] - 0.003})
    text = both(tmp_path, prices, walk_forward=True, window=40, rebalance=20)
    says(text, "never produced a portfolio", "stayed in cash throughout", "dana selalu berupa kas")
    assert "did better than" not in text


def test_a_quantile_that_is_the_worst_return_is_called_so(tmp_path):
    text = both(tmp_path, random_prices(1, 2, days=20), method="all", compare=True)
    says(text, "simply its worst return", "is a rough approximation", "pendekatan kasar")


def test_nothing_is_said_of_a_screen_that_was_not_applied(tmp_path):
    params = {"subset_sizes": [2], "uncertainty": True, "draws": 100}
    paper = written(study(tmp_path, random_prices(1, 3), method="all", **params))
    for name in ("introduction", "subsets", "uncertainty", "conclusion"):
        assert "screen" not in paper.sections[name]
        assert "select" not in paper.sections[name]


def test_an_undefined_vif_is_not_reported_as_ten_or_more(tmp_path):
    given = ratios(tmp_path, ROA=[1, 2, 4, 8, 9], ROE=[2, 4, 8, 16, 18], PER=[5, 1, 4, 2, 9])
    text = both(tmp_path, random_prices(5, 6), k_min=3, k_max=3, **given)
    says(text, "the VIF is undefined", "VIF tidak terdefinisi", "S05 was left out")
    assert "VIF is 10 or more" not in text
    assert "highest mean silhouette" not in text


def test_excluded_stocks_are_named_and_counted(tmp_path):
    prices = random_prices(3, 4)
    prices.iloc[:3, 0] = prices.iloc[20, 1] = np.nan
    text = both(tmp_path, prices, method="all")
    says(text, "Of the four stocks, one was excluded (S00), and one missing price was filled.")
    says(text, "the three stocks with usable prices", "satu saham dikeluarkan (S00)")


def test_a_setting_may_repeat_a_printed_value(tmp_path):
    published = tmp_path / "published.yml"
    published.write_text("source: X (2020)\nfigures:\n  - {value: stocks.count, printed: 2}\n")
    text = both(
        tmp_path, random_prices(1, 3), method="all", tickers=["S00", "S01"], published=published
    )
    says(
        text,
        "Apart from any setting that follows the paper, no printed value enters",
        "Selain pengaturan yang mengikuti artikel itu, tidak ada angka tercetak",
    )


def test_a_printed_count_is_compared_without_decimals(tmp_path):
    published = tmp_path / "published.yml"
    published.write_text("source: X (2020)\nfigures:\n  - {value: stocks.count, printed: 5}\n")
    paper = written(study(tmp_path, random_prices(1, 3), method="all", published=published))
    assert table(paper, "replication").rows[0][1:4] == ("5", "3", "−2")
    says(prose(paper), "sets one value printed", "holds for none", "differs in one case.")


@pytest.mark.parametrize("lang", ["en", "id"])
def test_the_abstract_quotes_the_tables_digits(lang):
    paper = written(paper_study("jii-2015", lang=lang))
    for name, row in (("returns", 0), ("risk", 1), ("performance", 0)):
        assert f" {table(paper, name).rows[row][1]}" in plain(paper.abstract)
