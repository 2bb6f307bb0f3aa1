"""From values as typed to `Parameters`, or to a message that says what to type instead."""

import os
import re
import reprlib
from collections.abc import Mapping
from pathlib import Path

from pydantic import BaseModel, ValidationError, create_model

from semifolio.catalogue import Catalogue, ask, load, values
from semifolio.errors import ParameterError, did_you_mean
from semifolio.parameters.combinations import check_combination
from semifolio.parameters.groups import CHOSEN, all_settings, as_fields
from semifolio.parameters.model import Parameters
from semifolio.parameters.reference import choices, forms

_SETTINGS = all_settings(load())
NAMES = tuple(_SETTINGS)

_NOTHING = ("", "null", "~")
_BOUNDS = {"ge": "at least", "gt": "above", "le": "at most", "lt": "below"}


def parse(given: Mapping[str, object], folder: Path) -> Parameters:
    """Validate parameters. Relative paths are taken from `folder`; None means the default."""
    parameters = read_values(given, folder, catalogue_for(given, folder))
    _check_exchange(parameters, f"{given.get('tickers')} {given.get('benchmark')}")
    check_combination(parameters)
    return parameters


def catalogue_for(given: Mapping[str, object], folder: Path) -> Catalogue:
    """Return our methods and the plugins that `given` names. This runs the plugins' code."""
    found = anchored(given, folder)
    listed = {name: found[name] for name in ("plugins",) if found.get(name)}
    chosen = (found.get(kind.parameter) for kind in CHOSEN)
    names = (name for each in chosen for name in re.findall(r"[\w.-]+", str(each or "")))
    return load(_validated(Parameters, listed).plugins or (), names)


def read_values(
    given: Mapping[str, object], folder: Path, catalogue: Catalogue | None = None
) -> Parameters:
    """Validate each value alone, without asking that together they make a study. No code is run."""
    catalogue = catalogue or load()
    found = anchored(given, folder)
    own = {name: each for name, each in catalogue.settings.items() if name not in NAMES}
    for key in (key for key in given if str(key).replace("-", "_") not in (*NAMES, *own)):
        raise ParameterError(
            f"There is no parameter `{key}`."
            + did_you_mean(str(key).replace("-", "_"), (*NAMES, *own)),
            f"The parameters are: {', '.join((*NAMES, *own))}.",
        )
    settled = _with_implied(found)
    list(ask(catalogue.methods, "imply", settled))
    theirs = {name: settled.pop(name) for name in own if name in settled}
    p = _validated(Parameters, settled)
    for kind in CHOSEN:
        _check_method(kind.parameter, getattr(p, kind.parameter) or (), list(catalogue.of(kind)))
    if not catalogue.added:
        return p
    for name in (s.name for each in catalogue.added for s in each.declared):
        if name in dir(Parameters) or (name in NAMES and name not in load().settings):
            raise ParameterError(f"A plugin redefines `{name}`.", "Rename it there.")
    model = create_model("Own", **as_fields(own.values()))
    return p.extended(catalogue, dict(_validated(model, theirs)))


def anchored(given: Mapping[str, object], folder: Path) -> dict[str, object]:
    """Return the values under their proper names, with every path made absolute."""
    found: dict[str, object] = {}
    for key, value in given.items():
        name = str(key).replace("-", "_")
        blank = isinstance(value, str) and value.strip() in _NOTHING
        found[name] = None if blank else _anchor(name, value, folder)
    if _is_level(found.get("benchmark")):
        level = found.pop("benchmark")
        if found.get("downside") not in (None, level):
            raise ParameterError(
                f"Both `benchmark: {level}` and `downside` say what a shortfall is measured from.",
                "Keep one of them.",
            )
        found["downside"] = level
    return found


def _check_exchange(p: Parameters, typed: str) -> None:
    """Yahoo's BBCA without `.JK` is an American fund, which must not pass for the bank."""
    in_jakarta = (p.index and not p.membership) or re.search(r"\.JK\b|IDX:", typed.upper())
    if in_jakarta and p.currency != "IDR" and p.downloads:
        raise ParameterError(
            f"Yahoo Finance quotes Jakarta's stocks in rupiah, and `currency` is {p.currency}.",
            "Leave out `currency` or those stocks, or give converted prices with `prices: FILE`.",
        )


def _validated[M: BaseModel](model: type[M], given: Mapping[str, object]) -> M:
    try:
        return model.model_validate(given)
    except ValidationError as error:
        raise _explain(error, given) from None


def _check_method(parameter: str, chosen: str | tuple[str, ...], known: list[str]) -> None:
    for name in (chosen,) if isinstance(chosen, str) else chosen:
        if name not in known:
            raise ParameterError(
                f"`{parameter}` cannot be {name[:200]}.{did_you_mean(name, known)}",
                f"Choose {' or '.join(filter(None, (repr(known[:-1])[1:-1], repr(known[-1]))))}.",
            )


def _anchor(name: str, value: object, folder: Path) -> object:
    """A text is a path unless it is one of the parameter's words, or could be a name or a rate."""
    takes = forms(_SETTINGS[name]) if name in _SETTINGS else {Path, str}  # Else it is a plugin's.
    if name == "membership" and (isinstance(value, list | tuple) or values.is_pasted(value)):
        return value
    if name == "plugins" and isinstance(value, str) and "," in value:
        value = [each.strip() for each in value.split(",")]
    if {Path, tuple} <= takes and isinstance(value, list | tuple):
        return [_anchor(name, each, folder) for each in value]
    if Path not in takes or not isinstance(value, str | Path) or "\0" in str(value):
        return value
    if name == "plugins":
        is_path = str(value).lower().endswith(".py")
    elif name != "membership" and takes & {str, float}:
        is_path = values.names_a_file(value)
    else:
        is_path = str(value).lower() not in choices(_SETTINGS[name], load())
    if not is_path:
        return value
    # A report written on Windows must open on a co-author's Mac.
    typed = os.path.expanduser(str(value).replace("\\", "/"))  # noqa: PTH111 (never raises)
    return Path(os.path.normpath(folder.absolute() / typed))


def _with_implied(given: Mapping[str, object]) -> dict[str, object]:
    """Fill in the defaults that depend on another parameter."""
    found = {name: value for name, value in given.items() if value is not None}
    if str(found.get("currency", "IDR")).upper() != "IDR":
        found = {"lot_size": 1, "capital": 10_000} | found
    if "returns_file" in found:
        found.setdefault("returns", "simple")
    if str(found.get("borrowing")).lower() in ("true", "yes", "on", "1"):
        found.setdefault("cash", True)
    if "moments" in found:
        found.setdefault("sharpe_denominator", "semideviation")
    return found


def _is_level(benchmark: object) -> bool:
    """The papers also call zero, a constant, the rate or the mean their benchmark."""
    if values.is_number(benchmark):
        return not re.fullmatch(r"\d{3,}", str(benchmark))  # Some markets number their tickers.
    return isinstance(benchmark, str) and benchmark in ("zero", "mean", "risk-free", "risk_free")


def _explain(error: ValidationError, given: Mapping[str, object]) -> ParameterError:
    first = error.errors()[0]
    name, context = str(first["loc"][0]), first.get("ctx", {})
    value = given[name]
    shown = str(value) if isinstance(value, str | Path) else reprlib.repr(value)
    cause = f"`{name}` cannot be {shown[:200]}."
    if first["type"] == "literal_error":
        choices = re.findall(r"'([^']*)'", context["expected"])
        hint = did_you_mean(shown, choices)
        return ParameterError(cause + hint, f"Choose {context['expected']}.")
    if "error" in context:
        return ParameterError(cause, str(context["error"]))
    for key in _BOUNDS.keys() & context.keys():
        percent = f" For a percentage, write {shown}%." if _is_share(name, shown, key) else ""
        return ParameterError(cause, f"It must be {_BOUNDS[key]} {context[key]:g}.{percent}")
    if first["type"].startswith("bool"):
        return ParameterError(cause, "Write true or false.")
    return ParameterError(cause, f"{first['msg']}.")


def _is_share(name: str, shown: str, bound: str) -> bool:
    is_share = name in _SETTINGS and _SETTINGS[name].shown.endswith("%`")
    return is_share and "%" not in shown and bound in ("le", "lt")
