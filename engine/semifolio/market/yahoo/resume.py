"""An unfinished download: the answers so far, and the lock that gives them one owner."""

import hashlib
import json
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path

from semifolio.atomic import output_error, write_file
from semifolio.market.yahoo.request import Answer, Request

_KEPT_FOR = timedelta(days=7)


@dataclass(frozen=True)
class Arrived:
    """One file for each symbol that has arrived whole."""

    folder: Path
    now: datetime

    def get(self, symbol: str) -> Answer | None:
        """Return the kept answer, unless it is absent, unreadable or too old."""
        try:
            kept = json.loads(self._path(symbol).read_bytes())
            if self.now < datetime.fromisoformat(kept["expires"]):
                return Answer({key: float(value) for key, value in kept["values"].items()})
        except OSError, ValueError, LookupError, TypeError, AttributeError:
            pass
        return None

    def keep(self, symbol: str, answer: Answer) -> None:
        """Keep an answer for the next attempt."""
        expires = answer.expires or self.now + _KEPT_FOR
        kept = {"symbol": symbol, "expires": expires.isoformat(), "values": dict(answer.values)}
        write_file(self._path(symbol), json.dumps(kept))

    def clear(self) -> None:
        """Forget every answer."""
        shutil.rmtree(self.folder, ignore_errors=True)

    def _path(self, symbol: str) -> Path:
        # Windows reserves names such as AUX and CON, which are also tickers.
        return self.folder / f"{hashlib.sha256(symbol.encode()).hexdigest()[:12]}.json"


@contextmanager
def claim(request: Request, folder: Path) -> Iterator[Path]:
    """Wait until no other process downloads `request`, then yield its working folder."""
    from filelock import FileLock, Timeout

    work = folder / ".partial"
    lock = FileLock(work / f"{request.stem}.lock")
    try:
        work.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire(timeout=1)
        except Timeout:
            print("Waiting for another run of the same download.", file=sys.stderr, flush=True)
            lock.acquire()
    except OSError as error:
        raise output_error(folder, error) from error
    try:
        if not (work / ".gitignore").exists():
            write_file(work / ".gitignore", "*\n")
        yield work / request.stem
    finally:
        lock.release()
