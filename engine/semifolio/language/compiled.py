"""Keep compiled templates between runs, as Python keeps modules: it saves a tenth of a render."""

from contextlib import suppress

import jinja2
from jinja2.bccache import Bucket

from semifolio import __version__


class _BestEffort(jinja2.FileSystemBytecodeCache):
    """A file that is damaged or cannot be written costs only the time that it would have saved."""

    def load_bytecode(self, bucket: Bucket) -> None:
        try:
            super().load_bytecode(bucket)
        except Exception:
            bucket.reset()

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


def template_cache(kind: str) -> jinja2.BytecodeCache | None:
    """Return one in Jinja's private folder for this user. An entry is checked against its source.

    `kind` keeps apart environments that compile the same source differently.
    """
    try:
        return _BestEffort(pattern=f"semifolio-{__version__}-{jinja2.__version__}-{kind}-%s.cache")
    except OSError, RuntimeError:
        return None
