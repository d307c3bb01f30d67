"""Flows and edges, to and from data frames."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Union

from . import _tables
from ._errors import InputError
from ._session import listed, request

if TYPE_CHECKING:
    import pandas

Path = Union[str, "os.PathLike[str]"]
Paths = Union[Path, Iterable[Path]]

_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d(?:[ T].*)?")


def read(paths: Paths, *, plugins: Paths = (), **options: object) -> pandas.DataFrame:
    """Reads flow files as agencies write them, and joins them by date.

    Args:
        paths: Files, folders or globs.
        plugins: Folders of plugin JARs.
        **options: The readers' options, such as date_format="day-first".

    Returns:
        A column per station, indexed by date if the files have dates. attrs["units"] gives each station's unit.
    """
    result = request("read", files=paths, plugins=plugins, options=options)
    flows = _tables.frame(*result["rows"])
    if "date" in flows.columns and "date" not in result["units"]:
        flows = flows.set_index("date")
    flows.attrs["units"] = result["units"]
    return flows


def source(flows: Any) -> dict[str, object]:
    """Returns the arguments that give Java some flows."""
    if hasattr(flows, "to_frame") and getattr(flows.dtype, "kind", "O") in "fiu":
        flows = flows.to_frame()
    if hasattr(flows, "columns"):
        return {"frame": _frame(flows)}
    paths = [flows] if isinstance(flows, (str, os.PathLike)) or not isinstance(flows, Iterable) else list(flows)
    if hasattr(flows, "keys") or not all(isinstance(path, (str, os.PathLike)) for path in paths):
        raise InputError(f"flows must be a pandas data frame or paths, not this {type(flows).__name__}")
    return {"files": paths}


def pairs(edges: Any) -> object:
    """Returns edges as a study has them. A data frame's first two columns are the stations."""
    if hasattr(edges, "columns"):
        return list(edges.iloc[:, :2].itertuples(index=False, name=None))
    return listed(edges)


def _frame(flows: pandas.DataFrame) -> dict[str, object]:
    if not hasattr(flows, "iloc"):
        raise InputError("flows must be a pandas data frame; convert this one, as with to_pandas()")
    if flows.index.nlevels > 1 or flows.columns.nlevels > 1:
        raise InputError("the data frame has a MultiIndex; give it a row per day and a column per station")
    dates = flows.index
    columns = list(flows.items())
    dated = [j for j, (name, column) in enumerate(columns) if str(name).lower() == "date" or column.dtype.kind == "M"]
    if dated:
        dates = columns.pop(dated[0])[1]
    frame: dict[str, object] = {
        "stations": [str(name) for name, _ in columns],
        "flows": [_tables.encoded(_numbers(name, column)) for name, column in columns],
    }
    if dated or dates.dtype.kind not in "iu":
        frame["days"] = _tables.encoded(_days(dates))
    return frame


def _numbers(name: object, column: pandas.Series) -> Any:
    import pandas

    numeric = ("floating", "integer", "mixed-integer-float", "decimal", "empty")
    if pandas.api.types.infer_dtype(column, skipna=True) not in numeric:
        raise InputError(
            f"column '{name}' does not hold numbers; the data frame needs a column of flows per station, so drop or"
            " convert it, or pivot a long table"
        )
    return column.to_numpy(dtype=float, na_value=float("nan"))


def _days(dates: Any) -> Any:
    """Returns days since 1970. A time's day is the one in its own zone."""
    import pandas

    index = pandas.Index(dates)
    if isinstance(index, pandas.PeriodIndex):
        index = index.to_timestamp()
    if not isinstance(index, pandas.DatetimeIndex):
        texts = [None if pandas.isna(date) else str(date) for date in index]
        for text in texts:
            if text is not None and not _ISO_DATE.fullmatch(text):
                raise InputError(f"'{text}' is not a date such as 1980-01-31; convert the dates with to_datetime")
        try:
            index = pandas.DatetimeIndex([text and text[:10] for text in texts])
        except ValueError as error:
            raise InputError(f"a date of the data frame is not valid: {error}") from None
    days = index.tz_localize(None).to_numpy().astype("datetime64[D]").astype("int64").astype(float)
    days[index.isna()] = float("nan")
    return days
