"""The only module that imports yfinance. Import it only to download."""

import logging
import math
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date, datetime, timedelta
from decimal import Decimal
from functools import partial
from typing import Any

import pandas as pd
import yfinance as yf
from yfinance.data import YfData
from yfinance.exceptions import YFRateLimitError

from semifolio.market.yahoo import connection
from semifolio.market.yahoo.request import Answer
from semifolio.market.yahoo.retry import NotAdjustedError, RateLimitError, YahooError, patiently

_SYMBOL = re.compile(r"[A-Z0-9^][A-Z0-9.=&_-]{0,31}")
_SUMMARY = "https://query2.finance.yahoo.com/v10/finance/quoteSummary/"
_DAY = timedelta(days=1)
_RATIOS = {"ROA": "returnOnAssets", "ROE": "returnOnEquity"}

Question = Callable[[Any], Answer]  # given a yfinance Ticker


def ask_prices(symbol: str, now: datetime, start: date, end: date, column: str) -> Answer:
    """Return one column of a symbol's daily history, both dates included, by ISO date."""
    history = partial(_history, now=now, column=column)
    question = partial(history, start=start, end=end)
    control = partial(history, start=date(2020, 1, 6), end=date(2020, 1, 10))
    return patiently(symbol, partial(_put, symbol, question), partial(_put, "^GSPC", control))


def ask_ratios(symbol: str) -> Answer:
    """Return whichever of ROA and ROE Yahoo has for a symbol, in percent."""
    return patiently(symbol, partial(_put, symbol, _ratios), partial(_put, "MSFT", _ratios))


def _history(ticker: Any, now: datetime, start: date, end: date, column: str) -> Answer:
    stop = max(start, min(end, now.date() + _DAY)) + _DAY  # Yahoo's end is exclusive
    table = ticker.history(start=start, end=stop, auto_adjust=False, keepna=True, repair=False)
    if table.empty:
        return Answer()
    if column == "Adj Close":
        _require_adjusted(ticker.ticker)
    # Until the exchange's day is over, its bar is a last trade and not a close.
    zone = table.index.tz
    today = now.astimezone(zone).date()
    values = {
        day.isoformat(): price
        for day, price in zip(table.index.date, table[column].tolist(), strict=True)
        if start <= day <= end and day < today and math.isfinite(price)
    }
    if end < today:
        return Answer(values)
    midnight = pd.Timestamp(today + _DAY).tz_localize(
        zone, ambiguous=True, nonexistent="shift_forward"
    )
    return Answer(values, expires=midnight.to_pydatetime())


def _require_adjusted(symbol: str) -> None:
    """Where a reply has no adjusted closes, yfinance passes the plain ones off as such."""
    chart = connection.session().reply.json()["chart"]["result"][0]
    if chart["meta"].get("instrumentType") == "INDEX":
        return  # It pays no dividends.
    series = chart["indicators"]
    adjusted = (series.get("adjclose") or [{}])[0].get("adjclose") or ()
    if any(series["quote"][0]["close"]) and all(each is None for each in adjusted):
        raise NotAdjustedError(f"Yahoo Finance sent no dividend-adjusted prices for {symbol}.")


def _ratios(ticker: Any) -> Answer:
    # Not `ticker.info`, which asks two more services and fails if either does. `quoteType` makes
    # Yahoo answer for a symbol that it has, even without any accounts.
    options = {"modules": "financialData,quoteType", "formatted": "false"}
    reply = YfData(session=connection.session()).get_raw_json(_SUMMARY + ticker.ticker, options)
    accounts = reply["quoteSummary"]["result"][0].get("financialData") or {}
    found = {}
    for name, key in _RATIOS.items():
        value = accounts.get(key)
        value = value.get("raw") if isinstance(value, dict) else value
        if isinstance(value, int | float) and math.isfinite(value):
            found[name] = float(Decimal(repr(value)) * 100)
    return Answer(found)


def _put(symbol: str, question: Question) -> Answer:
    """Ask once. Raises `YahooError` unless the reply is about the symbol itself."""
    if not _SYMBOL.fullmatch(symbol):
        return Answer(known=False)
    session = connection.session()
    session.reply = None
    # yfinance remembers replies, failed ones too, and would answer a retry or refresh itself.
    YfData.cache_get.cache_clear()
    try:
        with _raising_quietly():
            return question(yf.Ticker(symbol, session=session))
    except YahooError:
        raise
    except YFRateLimitError as error:
        raise RateLimitError("Yahoo Finance is limiting requests from this address.") from error
    except Exception as error:  # yfinance fails on an odd reply in any way that Python can
        if (answer := _no_data(session.reply)) is not None:
            return answer
        raise session.failure(symbol, error) from error


def _no_data(reply: Any) -> Answer | None:
    """Recognise the replies in which Yahoo itself says that it has nothing."""
    try:
        body = reply.json()
        body = body.get("chart") or body["quoteSummary"]
        if reply.status_code == 404 and body["error"]["code"] == "Not Found":
            return Answer(known=False)
        if reply.status_code == 400 and "Data doesn't exist" in body["error"]["description"]:
            return Answer()
        result = body["result"][0]
        if reply.status_code == 200 and result["meta"] and not result.get("timestamp"):
            return Answer()
    except AttributeError, LookupError, TypeError, ValueError:
        pass
    return None


@contextmanager
def _raising_quietly() -> Iterator[None]:
    """Have yfinance raise its failures and log nothing, then give back the caller's settings."""
    logger = logging.getLogger("yfinance")
    before = yf.config.debug.hide_exceptions, logger.disabled
    yf.config.debug.hide_exceptions, logger.disabled = False, True
    try:
        yield
    finally:
        yf.config.debug.hide_exceptions, logger.disabled = before
