"""Progress of long work, on standard error so that JSON and CSV output stay clean."""

import sys
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

_QUIET_SECONDS = 2.0


def track[T](items: Iterable[T], label: str, total: int) -> Iterator[T]:
    """Yield `items`, printing a count every few seconds. Quick work prints nothing."""
    last = time.monotonic()
    for done, item in enumerate(items, start=1):
        yield item
        if done < total and time.monotonic() - last >= _QUIET_SECONDS:
            _show(f"{label}: {done:,} of {total:,}")
            last = time.monotonic()


@contextmanager
def step(label: str) -> Iterator[None]:
    """Name work that cannot be counted, once it has lasted a few seconds."""
    timer = threading.Timer(_QUIET_SECONDS, _show, [f"{label}..."])
    timer.daemon = True
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        timer.join()


def _show(line: str) -> None:
    # One write, so that the lines of two threads do not mix.
    print(f"{line}\n", end="", file=sys.stderr, flush=True)
