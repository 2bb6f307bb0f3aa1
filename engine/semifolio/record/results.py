"""A study's results in a small form, and how two of them differ.

Another computer's last digits differ, so numbers are never hashed. A long collection is kept as
a digest instead: for each of its fields, a hash of the labels and a checksum of the numbers.
"""

import hashlib
import json
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

_DIGEST = "$digest"
_MOST_VALUES = 300
_RELATIVE, _ABSOLUTE = 1e-8, 1e-12
# asinh(x / _UNIT) gives an amount of money and a semivariance the same say in a checksum.
_UNIT = 1e-4
_CHECKSUM_SLACK, _SLACK_PER_NUMBER = 1e-6, 1e-10
_GOLDEN = (math.sqrt(5) - 1) / 2

Key = str | int


def condense(results: Mapping[str, object]) -> dict[str, object]:
    """Keep the best portfolio whole, and digest what is long. Warnings are prose, not results."""
    rest = {key: value for key, value in results.items() if key not in ("best", "warnings")}
    return {"best": results["best"], **{key: _condense(value) for key, value in rest.items()}}


def moved_results(then: Any, now: Any, name: str = "") -> Iterator[str]:
    """Yield a sentence for each recorded result that differs. A later release may add fields."""
    if isinstance(then, dict) and isinstance(then.get(_DIGEST), dict):
        digest = _digest(now)
        for field, recorded in then[_DIGEST].items():
            if not _same_digest(recorded, digest.get(field)):
                yield f"Result {name}{field} has changed."
    elif isinstance(then, dict | list) and type(now) is type(then):
        before, after = dict(_parts(then)), dict(_parts(now))
        for key in {**before, **after}:
            path = f"{name}.{key}" if name else str(key)
            if key not in after:
                yield f"Result {path} is gone."
            elif key in before:
                yield from moved_results(before[key], after[key], path)
            elif not _is_field(key):
                yield f"Result {path} is new."
    elif not _same_value(then, now):
        yield f"Result {name} was {json.dumps(then)[:80]}, and is {json.dumps(now)[:80]}."


def _condense(value: object) -> object:
    if isinstance(value, dict) and all(map(_is_field, value)):
        return {key: _condense(each) for key, each in value.items()}
    is_long = next(islice(_leaves(value, "", ""), _MOST_VALUES, None), None)
    return {_DIGEST: _digest(value)} if is_long else value


def _digest(value: object) -> dict[str, dict[str, Any]]:
    labels: dict[str, list[str]] = defaultdict(list)
    numbers: dict[str, list[float]] = defaultdict(list)
    for field, place, leaf in _leaves(value, "", ""):
        if isinstance(leaf, float):
            labels[field].append(place)
            numbers[field].append(leaf)
        else:
            labels[field].append(f"{place}={json.dumps(leaf)}")
    return {
        field: {
            "count": len(texts),
            "labels": hashlib.sha256("\n".join(texts).encode()).hexdigest()[:16],
            # Unequal factors notice two numbers that change places.
            "checksum": math.fsum(
                (1 + at * _GOLDEN % 1) * math.asinh(number / _UNIT)
                for at, number in enumerate(numbers[field])
            ),
        }
        for field, texts in labels.items()
    }


def _leaves(value: Any, field: str, place: str) -> Iterator[tuple[str, str, object]]:
    """Yield each value with its field, such as `.*.weights.*`, and its place, such as `/0/ADRO`."""
    if not isinstance(value, dict | list):
        yield field, place, value
        return
    for key, each in _parts(value):
        below = (f"{field}.{key}", place) if _is_field(key) else (f"{field}.*", f"{place}/{key}")
        if isinstance(each, dict | list):
            yield from _leaves(each, *below)
        else:
            yield *below, each


def _parts(value: dict[str, Any] | list[Any]) -> Iterator[tuple[Key, Any]]:
    return iter(value.items()) if isinstance(value, dict) else enumerate(value)


def _is_field(key: Key) -> bool:
    """Our own names are in lower case, and tickers never are."""
    return isinstance(key, str) and key.islower()


def _same_value(then: object, now: object) -> bool:
    if isinstance(then, float) and isinstance(now, float):
        return math.isclose(then, now, rel_tol=_RELATIVE, abs_tol=_ABSOLUTE)
    return then == now


def _same_digest(then: Any, now: dict[str, Any] | None) -> bool:
    try:
        if not now or (then["count"], then["labels"]) != (now["count"], now["labels"]):
            return False
        slack = _CHECKSUM_SLACK + _SLACK_PER_NUMBER * now["count"]
        return bool(abs(then["checksum"] - now["checksum"]) <= slack)
    except LookupError, TypeError:  # Edited by hand.
        return False
