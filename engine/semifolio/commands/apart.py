"""Run a generator in a process of its own, which gives all its memory back when it ends.

Python cannot unload pandas and Matplotlib, and they would lie idle beside Pandoc and Typst.
"""

import os
import pickle
import pkgutil
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Any, NoReturn

from semifolio import errors
from semifolio.commands.console import INTERRUPTED, USER_FAULTS, plain_interruption, tune_process

if TYPE_CHECKING:
    from subprocess import Popen

# A program that has loaded these would save nothing, and may have set them up in its own way.
_HEAVY = ("numpy", "curl_cffi", "semifolio.parameters")
_START = f"""
import pickle, sys
try:
    sys.path[:], order = pickle.load(sys.stdin.buffer)
    from {__name__} import _serve
    _serve(*pickle.loads(order))
except KeyboardInterrupt:
    sys.exit({INTERRUPTED})
"""


@contextmanager
def apart(name: str, *arguments: object) -> Iterator[Iterator[Any]]:
    """Start the generator `module:function`. Its items come when it has ended, then its fault."""
    if any(module in sys.modules for module in _HEAVY):
        yield pkgutil.resolve_name(name)(*arguments)
        return
    from subprocess import PIPE, Popen, TimeoutExpired

    # -P: no file of the working folder may pass for a module.
    with Popen([sys.executable, "-P", "-c", _START], stdin=PIPE, stdout=PIPE) as child:
        assert child.stdin
        try:
            pickle.dump((sys.path, pickle.dumps((name, arguments))), child.stdin)
            child.stdin.flush()
            yield _items(child)
        except KeyboardInterrupt:
            # It has heard Ctrl-C too, and is tidying up. Closing its input would end it at once.
            with suppress(TimeoutExpired):
                child.wait(2)
            raise


def _items(child: Popen[bytes]) -> Iterator[Any]:
    assert child.stdout
    answer, code = child.stdout.read(), child.wait()
    if code == INTERRUPTED:
        raise KeyboardInterrupt
    if os.name == "posix" and code == -signal.SIGKILL:
        raise MemoryError  # That is how the system ends its largest process.
    if code or not answer:
        sys.exit(1 if code == 1 else f"The calculation stopped with code {code}.")
    # A program that starts with Python may have printed before the answer.
    items, fault = pickle.loads(bytes.fromhex(answer.split()[-1].decode()))
    yield from items
    if fault:
        raise fault


def _serve(name: str, arguments: tuple[object, ...]) -> NoReturn:
    tune_process()
    _end_with_parent()
    answer = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # What an author's own method prints is not the answer.
    items, fault = [], None
    try:
        with plain_interruption():
            for item in pkgutil.resolve_name(name)(*arguments):
                items.append(item)
    except errors.SemifolioError as error:
        # The other process must not need the module that raised it.
        kind = next(each for each in type(error).__mro__ if each.__module__ == errors.__name__)
        fault = kind(error.cause, error.remedy)
    except (*USER_FAULTS, ModuleNotFoundError) as error:
        fault = MemoryError() if isinstance(error, MemoryError) else error
    sys.stdout.flush()
    with answer:
        answer.write(b"\n" + pickle.dumps((items, fault)).hex().encode())
    os._exit(0)  # Taking the libraries apart one object at a time would only cost time.


def _end_with_parent() -> None:
    """Standard input closes with the parent, even a killed one, and then nobody wants the work."""
    # On Windows, a read that waits on standard input itself would block libraries as they load.
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)

    def watch() -> None:
        os.read(pipe, 1)
        os._exit(INTERRUPTED)

    threading.Thread(target=watch, daemon=True).start()
