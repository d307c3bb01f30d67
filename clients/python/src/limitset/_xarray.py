"""xarray's arrays and data sets, as data frames."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING, Any

from ._errors import InputError

if TYPE_CHECKING:
    import pandas


def frame(data: Any) -> pandas.DataFrame:
    """Takes an array over time and stations, or a data set of one such array or of a series per station."""
    import pandas

    time = _time(data)
    arrays = [data] if hasattr(data, "dtype") else [each for each in data.data_vars.values() if _is_flows(each, time)]
    names = [array.name for array in arrays]
    if not arrays or (len(arrays) > 1 and any(array.ndim > 1 for array in arrays)):
        raise InputError(f"the data set's variables over {time} are {names}; choose the flows, as in data['flow']")
    columns, stations, units = [], [], {}
    for array in arrays:
        others = [dim for dim in array.dims if dim != time]
        spread = [dim for dim in others if array.sizes[dim] > 1] or others[:1]
        if len(spread) > 1:
            raise InputError(f"the flows vary over {spread} as well as {time}; select all but the stations, with sel")
        array = array.squeeze([dim for dim in others if dim not in spread]).transpose(*spread, time)
        own = [array.name] if len(arrays) > 1 else _stations(array, tuple(spread))
        columns += list(array.values.reshape(len(own), -1))
        stations += own
        units.update(dict.fromkeys(own, array.attrs.get("units", "")))
    flows = pandas.DataFrame(dict(enumerate(columns)), index=pandas.Index(data[time].values)).set_axis(stations, axis=1)
    flows.attrs["units"] = units
    return flows


def _time(data: Any) -> Hashable:
    dims: list[Hashable] = list(data.dims)
    for dim in dims:
        if data[dim].dtype.kind == "M" or str(dim).lower() in ("time", "date"):
            if data[dim].dtype.kind in "iuf":
                raise InputError(f"'{dim}' holds numbers and not dates; decode it, as with xarray.decode_cf")
            return dim
    raise InputError(f"none of the dimensions {dims} holds dates; give the flows a coordinate of times")


def _is_flows(array: Any, time: Hashable) -> bool:
    return time in array.dims and array.dtype.kind in "fiu"


def _stations(array: Any, dims: tuple[Hashable, ...]) -> list[object]:
    """Returns the labels along the stations' dimension. An array that was selected from one keeps its label."""
    beside = [each for each in array.coords.values() if each.dims == dims]
    labels = (
        [each for each in beside if each.name in dims]
        or [each for each in beside if each.attrs.get("cf_role") == "timeseries_id"]
        or [each for each in beside if each.dtype.kind in "OSU"]
    )
    if not labels and dims:
        raise InputError(f"the dimension '{dims[0]}' has no labels; name its stations, as with assign_coords")
    names = labels[0].values.reshape(-1).tolist() if labels else ["flow" if array.name is None else array.name]
    return [name.decode() if isinstance(name, bytes) else name for name in names]
