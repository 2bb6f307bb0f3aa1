"""The connection beneath yfinance, and what its failures mean."""

import os
from functools import cache
from typing import Any

from curl_cffi import CurlECode, CurlOpt, requests
from curl_cffi.requests import exceptions

from semifolio.market.yahoo import retry

_TIMEOUTS = (4, 20)  # seconds to connect, and to read
_NATIVE_CA = 1 << 4  # libcurl's CURLSSLOPT_NATIVE_CA


class Session(requests.Session):
    """Keeps Yahoo's last reply about a symbol: yfinance reports many outages as "delisted"."""

    reply: Any = None
    answered = False

    def request(self, method: Any, url: str, *args: Any, **kwargs: Any) -> Any:
        about_symbol = "/finance/chart/" in url or "/finance/quoteSummary/" in url
        if about_symbol:
            self.reply = None
        response = super().request(method, url, *args, **{**kwargs, "timeout": _TIMEOUTS})
        self.answered = True
        if about_symbol:
            self.reply = response
        return response

    def failure(self, symbol: str, error: Exception) -> retry.YahooError:
        """Explain what yfinance raised when it was asked about `symbol`."""
        name = type(error).__name__
        if isinstance(error, exceptions.CertificateVerifyError):
            return retry.CertificateError("The certificate shown for Yahoo Finance is not trusted.")
        if isinstance(error, exceptions.SSLError):
            if error.code == CurlECode.SSL_CACERT_BADFILE:
                return retry.TrustFileError("The file of trusted certificates cannot be read.")
            return retry.HandshakeError("A secure connection to Yahoo Finance was refused.")
        if isinstance(error, exceptions.ProxyError):
            return retry.ProxyError("Cannot reach Yahoo Finance through the proxy.")
        if isinstance(error, exceptions.ConnectionError | exceptions.Timeout):
            kind = retry.ConnectionLostError if self.answered else retry.NoNetworkError
            return kind(f"Cannot reach Yahoo Finance ({name}).")
        status = self.reply.status_code if self.reply is not None else 200
        detail = name if status == 200 else f"HTTP {status}"
        return retry.YahooError(f"Yahoo Finance gave no usable reply for {symbol} ({detail}).")


@cache
def session() -> Session:
    """One for the process, since yfinance keeps one crumb and it belongs to the cookie."""
    # A campus or an antivirus program puts its certificate in Windows' store, as browsers need.
    options = {CurlOpt.SSL_OPTIONS: _NATIVE_CA} if os.name == "nt" else {}
    return Session(impersonate="chrome", curl_options=options)
