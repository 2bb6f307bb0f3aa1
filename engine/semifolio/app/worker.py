"""A process that keeps the libraries loaded, and whose work is cancelled by ending it."""

import asyncio
import io
import multiprocessing
import signal
import sys
import tempfile
import threading
import traceback
from collections.abc import Awaitable, Callable
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Any

from semifolio.commands.console import USER_FAULTS, explain
from semifolio.errors import SemifolioError

# Work that is no longer wanted may finish, if that is quicker than starting a new process.
_GRACE_SECONDS = 1.5
Progress = Callable[[str], Awaitable[None]]


class Worker:
    """Runs the functions of `app.jobs`, one at a time."""

    def __init__(self, scratch: Path) -> None:
        self._scratch = scratch
        self._pending: asyncio.Future[object] | None = None
        self._start()

    async def run(self, job: str, *arguments: object, progress: Progress) -> Any:
        """Return the job's answer, or raise its SemifolioError. An earlier job is given up."""
        await self._settle(progress)
        self._pipe.send((job, arguments))
        self._pending = asyncio.ensure_future(_answer(self._pipe, progress))
        answer = await asyncio.shield(self._pending)
        if isinstance(answer, SemifolioError):
            raise answer
        return answer

    def cancel(self) -> None:
        """End the job that is running."""
        if self._ready and self._pending and not self._pending.done():
            self.close()
            self._start()

    def close(self) -> None:
        self._process.kill()
        self._process.join()

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(theirs, self._scratch), daemon=True)
        self._process.start()
        theirs.close()
        self._ready = False
        self._pending = None

    async def _settle(self, progress: Progress) -> None:
        if self._ready and self._pending and not self._pending.done():
            await asyncio.wait([self._pending], timeout=_GRACE_SECONDS)
            self.cancel()
        if not self._process.is_alive():
            self._start()
        if not self._ready:
            self._pending = self._pending or asyncio.ensure_future(_answer(self._pipe, progress))
            await asyncio.shield(self._pending)
            self._ready = True


async def _answer(pipe: Any, progress: Progress) -> object:
    while True:
        try:
            is_answer, content = await asyncio.to_thread(pipe.recv)
        except EOFError, OSError:
            return SemifolioError(
                "The calculation stopped before it had finished.",
                "Close other programs, or take fewer stocks or days, and try again.",
            )
        if is_answer:
            return content
        await progress(content)


class _Relay(io.TextIOBase):
    """Stands for standard error, on which long work reports its progress."""

    def __init__(self, pipe: Any) -> None:
        self._pipe, self._lock = pipe, threading.Lock()

    def write(self, text: str) -> int:
        if text.strip():
            self.send(False, text.strip())
        return len(text)

    def send(self, is_answer: bool, content: object) -> None:
        with self._lock:
            self._pipe.send((is_answer, content))


def _serve(pipe: Any, scratch: Path) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server, which ends this.
    tempfile.tempdir = str(scratch)
    jobs, relay = import_module("semifolio.app.jobs"), _Relay(pipe)
    console, sys.stderr = sys.stderr, relay
    answer: object = None
    with suppress(EOFError, OSError):
        while True:
            relay.send(True, answer)
            job, arguments = pipe.recv()
            try:
                answer = getattr(jobs, job)(*arguments)
            except USER_FAULTS as error:
                is_ours = isinstance(error, SemifolioError)
                parts = (error.cause, error.remedy) if is_ours else (explain(error), "")  # type: ignore[union-attr]
                answer = SemifolioError(*parts)
            except Exception as error:
                traceback.print_exc(file=console)
                answer = SemifolioError(
                    f"Semifolio failed with {type(error).__name__}: {error}.",
                    "This is its own fault. The details are in the window where you started it.",
                )
