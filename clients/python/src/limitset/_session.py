"""Requests to the Java process, with their warnings, errors and progress."""

from __future__ import annotations

import atexit
import datetime
import decimal
import math
import numbers
import os
import sys
import threading
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from ._errors import InputError, LimitsetError, warn
from ._java import Java

_lock = threading.Lock()
# A fork waits for this, or its child would hold pipes that it knows nothing of.
_starting = threading.Lock()
_java: Java | None = None


def request(
    op: str, handles: Iterable[Mapping[str, Any]] = (), /, reword: Callable[[str], str] = str, **arguments: object
) -> dict[str, Any]:
    """Returns an operation's result, with the parts of any long table under "rows".

    The handles are those of the models that it is about, which are sent again if Java has forgotten them. Warnings
    and errors pass through reword.
    """
    handles = list(handles)
    message = _plain({**arguments, "op": op, "folder": os.getcwd(), "models": [handle["id"] for handle in handles]})
    with _lock:
        reply = _exchange(message)
        if "forgotten" in reply:
            reply = _exchange({**message, "saved": handles})
    for warning in reply["warnings"]:
        warn(reword(warning))
    if "refused" in reply:
        raise InputError(reword(reply["refused"]))
    if "failed" in reply:
        raise LimitsetError(reply["failed"])
    return {**reply["result"], "rows": reply["rows"]}


def listed(values: object) -> object:
    """Keeps what only looks like a dict, such as a pandas Series, from being sent as one."""
    return list(values) if isinstance(values, Iterable) and not isinstance(values, str) else values


def in_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")


def _exchange(message: object) -> dict[str, Any]:
    global _java
    if _java is None or not _java.usable():
        _stop()
        with _starting:
            _java = Java()
    warnings, rows, shown = [], [], ""
    try:
        _java.send(message)
        while True:
            reply = _java.receive()
            if "warning" in reply:
                warnings.append(reply["warning"])
            elif "rows" in reply:
                rows.append(reply["rows"])
            elif "progress" in reply:
                shown = _show(reply["progress"].ljust(len(shown)))
            else:
                break
    except BaseException:
        # After an interrupt this is what stops the work. No model is lost, since each can be sent again.
        _stop()
        raise
    finally:
        if shown:
            _show(" " * len(shown) + "\r")
    print(_java.printed(), end="", file=sys.stderr)
    return {**reply, "warnings": warnings, "rows": rows}


def _show(progress: str) -> str:
    if sys.stderr is not None and (sys.stderr.isatty() or in_notebook()):
        print("\r" + progress, end="", file=sys.stderr, flush=True)
    return progress


def _plain(value: Any) -> Any:
    """Returns a value in the types of JSON."""
    if value is None or isinstance(value, (str, int)):
        return value
    if isinstance(value, float):
        return value if math.isfinite(value) else str(value)
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    if hasattr(value, "dims") and hasattr(value, "to_pandas"):
        return _plain(value.to_pandas())
    if hasattr(value, "columns"):
        return _plain(value.to_dict("records"))
    if hasattr(value, "items"):
        pairs = [(str(key), _plain(item)) for key, item in value.items()]
        if len(dict(pairs)) < len(pairs):
            raise InputError(f"a name is repeated among {[key for key, _ in pairs]}; give each once")
        return dict(pairs)
    if hasattr(value, "tolist"):
        # NumPy lists a time that is finer than a microsecond as a count, and so a span of time.
        kind = getattr(getattr(value, "dtype", None), "kind", "")
        if kind == "M" and not hasattr(value, "tz"):
            return _plain(value.astype("datetime64[D]").astype(str).tolist())
        if kind != "m":
            return _plain(value.tolist())
    elif isinstance(value, (numbers.Real, decimal.Decimal)):
        return _plain(float(value))
    if isinstance(value, Iterable) and not isinstance(value, bytes):
        return [_plain(item) for item in value]
    raise InputError(f"{value!r} cannot be used; give a number, a text, a date, a path, or a list or dict of them")


@atexit.register
def _stop() -> None:
    global _java
    if _java is not None:
        java, _java = _java, None
        java.stop()


def _after_fork() -> None:
    """Gives a child a session of its own. The thread that held the lock is not there to release it."""
    global _lock, _java
    _starting.release()
    _lock = threading.Lock()
    if _java is not None:
        _java.disown()
        _java = None


if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_starting.acquire, after_in_parent=_starting.release, after_in_child=_after_fork)
