"""Reproducible mean-semivariance portfolio studies, written up as journal papers."""

import sys
from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, overload

from semifolio.errors import SemifolioError
from semifolio.moved import Moved

if TYPE_CHECKING:
    from semifolio.notebook import Studies, Study

__version__ = "0.1.0"
__all__ = ["SemifolioError", "__version__", "render", "run"]


@overload
def run(**params: object) -> Study: ...
@overload
def run(report: str | PathLike[str], /, **params: object) -> Study | Studies: ...
def run(report: str | PathLike[str] | None = None, /, **params: object) -> Study | Studies:
    """Run one study and return its frozen result. Paths are relative to the working folder.

    The parameters are those of a report, and a DataFrame may stand for a data file. Given the path
    of a report, they override its own; if it has `studies:`, their results come back by name.
    A mistake raises SemifolioError, which names the remedy.
    """
    # Imported here so that the command line can start without pandas.
    from semifolio.notebook import running

    return running.run(report, params)


sys.meta_path.append(Moved())


def render(
    report: str | PathLike[str],
    /,
    to: str | Iterable[str] = "html,pdf",
    output_dir: str | PathLike[str] | None = None,
    **params: object,
) -> list[Path]:
    """Render a report as `semifolio render` does, and return the file of each format in `to`."""
    from semifolio.notebook import running

    return running.render(report, to, output_dir, params)
