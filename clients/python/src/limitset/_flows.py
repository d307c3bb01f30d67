"""The user's flows, edges and other tables, as Java takes them."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, Union

from . import _tables, _xarray
from ._errors import InputError, warn
from ._session import listed

if TYPE_CHECKING:
    import pandas

Path = Union[str, "os.PathLike[str]"]
Paths = Union[Path, Iterable[Path]]

_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d(?:[ T].*)?")


def source(flows: Any) -> dict[str, object]:
    """Returns the arguments that give Java some flows."""
    if flows is None:
        return {}
    if hasattr(flows, "dims") and hasattr(flows, "coords"):
        flows = _xarray.frame(flows)
    if hasattr(flows, "to_frame") and getattr(flows.dtype, "kind", "O") in "fiu":
        units = getattr(flows, "attrs", {}).get("units")
        flows = flows.to_frame()
        if units:
            flows.attrs = {"units": units}
    if hasattr(flows, "columns"):
        return {"frame": _frame(flows)}
    paths = [flows] if isinstance(flows, (str, os.PathLike)) or not isinstance(flows, Iterable) else list(flows)
    if hasattr(flows, "keys") or not all(isinstance(path, (str, os.PathLike)) for path in paths):
        raise InputError(f"flows must be a pandas data frame or paths, or xarray's, not this {type(flows).__name__}")
    return {"files": paths}


def write_table(table: Any, path: str) -> None:
    """Writes peaks, covariates or locations for the readers, with the index unless that only counts the rows."""
    table = table if hasattr(table, "columns") else table.to_frame()
    index = table.index
    if index.nlevels == 1 and index.name is None:
        if _holds_dates(index):
            table = table.rename_axis("date")
        elif index.dtype.kind not in "iuf":
            table = table.rename_axis("station")
        elif _holds_years(index) and not any(_tells_time(name, column) for name, column in table.items()):
            table = table.rename_axis("year")
    named = any(name is not None and name not in table.columns for name in table.index.names)
    table.to_csv(path, index=named, float_format="%.17g", encoding="utf-8")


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
    dated = [str(name).lower() == "date" or _is_temporal(column) for name, column in flows.items()]
    columns = [item for item, is_dates in zip(flows.items(), dated) if not is_dates]
    units = flows.attrs.get("units") or {}
    return {
        "stations": [str(name) for name, _ in columns],
        "units": [units.get(name, "") if isinstance(units, Mapping) else units for name, _ in columns],
        "flows": [_tables.encoded(_numbers(name, column)) for name, column in columns],
        "days": _dates(flows.index, [item for item, is_dates in zip(flows.items(), dated) if is_dates]),
    }


def _dates(index: pandas.Index, columns: list[tuple[Any, Any]]) -> str | None:
    """Returns the rows' days: those of an index of dates, or else of the column of dates, or else none."""
    if _holds_dates(index):
        days = _days(index)
        for name, column in columns:
            if not (_holds_dates(column) and (_days(column, distinct=False) == days).all()):
                warn(f"the index gives the dates, so column '{name}' is left out; to use it, make it the index")
        return _tables.encoded(days)
    if len(columns) > 1:
        raise InputError(f"the columns {[name for name, _ in columns]} all hold dates; make one of them the index")
    if columns or index.dtype.kind not in "iu":
        return _tables.encoded(_days(columns[0][1] if columns else index))
    return None


def _holds_years(values: Any) -> bool:
    return values.dtype.kind in "iuf" and all(value in range(1000, 2200) for value in values)


def _tells_time(name: object, column: Any) -> bool:
    return bool(re.search("(?i)year|date", str(name))) or _holds_years(column) or _holds_dates(column)


def _is_temporal(values: Any) -> bool:
    import pandas

    return pandas.api.types.infer_dtype(values, skipna=True) in ("datetime64", "datetime", "date", "period")


def _holds_dates(values: Any) -> bool:
    return _is_temporal(values) or any(_ISO_DATE.fullmatch(str(value)) for value in values.dropna().array[:1])


def _numbers(name: object, column: pandas.Series) -> Any:
    import pandas

    numeric = ("floating", "integer", "mixed-integer-float", "decimal", "empty")
    if pandas.api.types.infer_dtype(column, skipna=True) not in numeric:
        raise InputError(
            f"column '{name}' does not hold numbers; the data frame needs a column of flows per station, so drop or"
            " convert it, or pivot a long table"
        )
    return column.to_numpy(dtype=float, na_value=float("nan"))


def _days(dates: Any, distinct: bool = True) -> Any:
    """Returns days since 1970. A time's day is the one in its own zone."""
    import pandas

    index = pandas.Index(dates)
    repeated = index[index.duplicated() & ~index.isna()]
    if distinct and len(repeated):
        raise InputError(
            f"the data frame has several rows for {repeated[0]}; give it a row per time and a column per station"
        )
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
