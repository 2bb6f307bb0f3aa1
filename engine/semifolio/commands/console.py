"""The terminal: results on standard output, all else on standard error."""

import codecs
import gc
import io
import os
import signal
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NoReturn

from semifolio.errors import SemifolioError

MISTAKE = 2
INTERRUPTED = 130
USER_FAULTS = (SemifolioError, OSError, MemoryError)

_NOT_ON_ARM = ("typst", "python_calamine")
_PLAIN = str.maketrans("−–—‘’“”", "---''\"\"")
_is_tuned = False


def exit_after(command: Callable[[], object]) -> NoReturn:
    """Run a command as the whole process. Whatever the user can mend becomes a message."""
    tune_process()
    code = _exit_code(command)
    gc.freeze()  # Spares the interpreter a last search as it shuts down.
    sys.exit(code)


def tune_process() -> None:
    """Set up a process that runs nothing but Semifolio."""
    global _is_tuned
    _is_tuned = True
    # Importing pandas and Matplotlib makes many objects and little garbage, so look for it seldom.
    gc.set_threshold(500_000, 20, 20)
    # Our matrices are too small to gain from threads, which would spin and starve other renders.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Pydantic would open every installed package's metadata in search of plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    codecs.register_error("semifolio", _nearest_ascii)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="semifolio")


def is_tuned() -> bool:
    """Return whether this process runs nothing but Semifolio, unlike a notebook."""
    return _is_tuned


def _exit_code(command: Callable[[], object]) -> int:
    import click

    try:
        with plain_interruption():
            code = command()
    except click.ClickException as error:
        error.show()
        return error.exit_code
    except click.Abort, KeyboardInterrupt:
        note("Interrupted.")
        return INTERRUPTED
    except USER_FAULTS as error:
        note(f"Error: {explain(error)}")
        _abandon_output()
        return MISTAKE
    except ModuleNotFoundError as error:
        if error.name not in _NOT_ON_ARM:
            raise
        note(
            f"Error: The package {error.name} is missing. Run `pip install {error.name}`. "
            "On Windows on ARM, that needs the x64 build of Python."
        )
        return MISTAKE
    return code if isinstance(code, int) else 0


@contextmanager
def plain_interruption() -> Iterator[None]:
    """A library that is loading or running C turns Ctrl-C into an error of its own. Undo that."""
    pressed = []

    def interrupt(*_: object) -> None:
        pressed.append(True)
        raise KeyboardInterrupt

    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    except Exception as error:
        if pressed:
            raise KeyboardInterrupt from error
        raise


def explain(error: SemifolioError | OSError | MemoryError) -> str:
    """Return the cause and the remedy, also of a failure that the system raised."""
    if isinstance(error, MemoryError):
        return "The computer ran out of memory. Close other programs, or take fewer stocks or days."
    if isinstance(error, OSError):
        from semifolio.atomic import SHORTEN, is_too_long

        where = f"Cannot use {error.filename}" if error.filename else "Cannot finish"
        remedy = "Check the name, that the disk has room, and that you may use the folder."
        if error.filename and is_too_long(Path(str(error.filename)), error):
            remedy = SHORTEN
        return f"{where}: {error.strerror or error}. {remedy}"
    return str(error)


def listed(options: Iterable[str]) -> list[str]:
    """Return each item of options such as `a,b` once. PowerShell hands that over as "a b"."""
    return list(dict.fromkeys(" ".join(options).replace(",", " ").split()))


def say(text: str) -> None:
    """Print a result."""
    print(text, flush=True)


def note(text: str) -> None:
    """Print what is not a result."""
    print(text, file=sys.stderr, flush=True)


def shown(path: Path) -> str:
    """Return a path from the working folder if it lies there, else in full."""
    path, here = path.absolute(), Path.cwd()
    return str(path.relative_to(here) if path.is_relative_to(here) else path)


def columns(rows: Iterable[Sequence[str]]) -> str:
    """Return indented rows whose cells line up."""
    rows = list(rows)
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    return "\n".join(
        "  " + "  ".join(map(str.ljust, row, widths, strict=True)).rstrip() for row in rows
    )


def _nearest_ascii(error: UnicodeError) -> tuple[str, int]:
    """A Windows pipe has no true minus sign, and must not stop the command for it."""
    assert isinstance(error, UnicodeEncodeError)
    text = unicodedata.normalize("NFKC", error.object[error.start : error.end]).translate(_PLAIN)
    return text.encode("ascii", "backslashreplace").decode(), error.end


def _abandon_output() -> None:
    """If standard output is what failed, Python would try it again at exit and complain."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
