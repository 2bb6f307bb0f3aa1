"""What the prose says of earning and losing, which rests on simple returns, and of a year."""

import numpy as np

from semifolio.measures import PERIODS_A_YEAR, annualise, per_unit
from semifolio.periods import Period
from semifolio.report.rivals import about_rivals
from semifolio.report.writer import Writer
from semifolio.study import Result

_DAYS_A_YEAR = 365


def periods_a_year(r: Result) -> int:
    """Count trading days at the sample's own pace: exchanges differ in their holidays."""
    if r.sample and r.parameters.frequency == "daily" and not isinstance(r.first_day, Period):
        days = (r.sample.dates[-1] - r.sample.dates[0]).days
        return round(len(r.sample.returns) * _DAYS_A_YEAR / days)
    return PERIODS_A_YEAR[r.parameters.frequency]


def _years(r: Result, periods: int) -> float:
    """The sample's length, by the calendar if its days are dated."""
    assert r.sample
    if r.parameters.frequency == "daily" and not isinstance(r.first_day, Period):
        return (r.sample.dates[-1] - r.sample.dates[0]).days / _DAYS_A_YEAR
    return len(r.sample.returns) / periods


def _follows_repeat(r: Result, row: int) -> bool:
    """Whether that return starts on a day whose prices the source may have repeated."""
    return bool(r.sample and r.origin and r.sample.dates[row] in r.origin.repeated_days)


def about_earnings(w: Writer) -> dict[str, object]:
    """Return this part of every prose template's context."""
    r, best, periods = w.result, w.result.best, periods_a_year(w.result)
    rate, yearly_rate = r.problem.risk_free, r.risk_free.yearly
    by_index = w.order("sharpe", best.sharpe, 0)
    earned = by_index
    if r.logged and best.simple_return is not None:
        earned = w.order("simple_return", best.simple_return - rate, 0)
    facts: dict[str, object] = {
        "logged": r.logged,
        "mean_name": w.word("mean-name"),
        "periods_a_year": periods,
        # 1 if the portfolio earned more than the risk-free rate, -1 if less.
        "earned": earned,
        "signs_differ": earned != by_index,
        # Interest accrues on every day of the divisor, but returns only on trading days.
        "light_rate": r.risk_free.divisor > periods and yearly_rate > 0,
    }
    if best.stdev is None or best.simple_return is None:
        return facts | about_rivals(w, None)
    yearly, stdev = annualise(best.expected_return, best.stdev, w.p.frequency, periods)
    simple = best.simple_return * periods
    risk = getattr(best, w.p.sharpe_denominator)
    # Cash would earn the fuller rate too, and a loan would cost it.
    full_rate = yearly_rate / periods
    full_excess = best.expected_return + best.cash_weight * (full_rate - rate) - full_rate
    # The mean ignores that a loss takes a larger gain to make good.
    factors = (1 + best.earned(r.problem)).clip(0)
    grown = float(factors.prod() - 1)
    interest = yearly_rate * _years(r, periods)
    is_behind = earned > 0 and w.order("total_return", grown, interest) < 0
    own_logs = np.log(factors) if factors.all() else None
    own_log_mean = None if own_logs is None else float(own_logs.mean())
    # A weighted sum of log returns understates the portfolio's own, and may alone trail that rate.
    understated = own_log_mean - best.expected_return if r.logged and own_log_mean else 0.0
    losses = -best.earned(r.problem) * w.p.capital
    return facts | {
        # The margin keeps the quantile's own period out, whatever the rounding.
        "beyond_var": int((losses > (best.simple_var or 0.0) * (1 + 1e-9)).sum()),
        "worst_loss": float(losses.max()),
        "worst_is_late": _follows_repeat(r, int(losses.argmax())),
        "behind_compounded": (grown, interest) if is_behind else None,
        "compounded_loss": -grown if simple > 0 > w.order("total_return", grown, 0) else None,
        "compounded": grown,
        "own_log_mean": own_log_mean,
        **about_rivals(w, own_logs if r.logged else None),
        "yearly_return": yearly,
        "yearly_stdev": stdev,
        "yearly_market_stdev": r.benchmark and (r.benchmark.stdev or 0.0) * periods**0.5,
        "yearly_jensen": best.jensen and best.jensen * periods,
        "yearly_simple": simple,
        "behind_yearly": earned > 0 and w.order("yearly", simple, yearly_rate) < 0,
        "charged_share": periods / r.risk_free.divisor,
        "ahead_of_full_rate": full_excess + understated > 0,
        "full_rate_sharpe": per_unit(full_excess, risk),
    }
