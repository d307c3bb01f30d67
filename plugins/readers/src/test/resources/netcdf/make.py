"""Writes the synthetic NetCDF files beside it with Unidata's own library: pip install netCDF4."""

from pathlib import Path
from typing import Any

import netCDF4
import numpy as np

FLOWS = np.array([[1.5, 2.25, np.nan], [27.42, 0.07, 40.0]])


def start(name: str, form: str, **dimensions: int) -> netCDF4.Dataset:
    file = netCDF4.Dataset(Path(__file__).with_name(name + ".nc"), "w", format="NETCDF" + form)
    for dimension, length in dimensions.items():
        file.createDimension(dimension, length or None)
    return file


def put(file: netCDF4.Dataset, name: str, kind: Any, over: str, values: Any, **attributes: Any) -> None:
    variable = file.createVariable(name, kind, over.split(), fill_value=attributes.pop("fill", None))
    variable.set_auto_maskandscale(False)
    variable.setncatts(attributes)
    variable[:] = values


def days(file: netCDF4.Dataset, over: str = "time", values: Any = (0, 1, 2), **attributes: Any) -> None:
    put(file, "time", "f8", over, values, **{"units": "days since 2020-02-28", **attributes})


def letters(file: netCDF4.Dataset) -> None:
    names = np.array([list("ab"), ["c", ""]], "S1")
    put(file, "label", "S1", "station letters", names, cf_role="timeseries_id")


for name, form in [("records", "3_CLASSIC"), ("offsets", "3_64BIT_OFFSET"), ("wide-counts", "3_64BIT_DATA")]:
    with start(name, form, time=0, station=2, letters=2) as f:
        letters(f)
        days(f)
        put(f, "flag", "i1", "time", [1, 1, 1])
        packed = np.nan_to_num(np.round((FLOWS.T - 1) * 100), nan=-1)
        put(f, "q", "i2", "time station", packed, fill=-1, scale_factor=np.float32(0.01), add_offset=1.0, units="m3 s-1")

with start("chunks", "4", station=2, time=3) as f:
    days(f, values=[17699616, 17699640, 17699664], units="hours since 1-1-1 00:00:0.0")
    put(f, "station", str, "station", np.array(["ab", "c"], object))
    q = f.createVariable("discharge", ">f4", ("station", "time"), zlib=True, fletcher32=True, chunksizes=(1, 2), endian="big")
    q.units = "m3/s"
    q[0, :2] = FLOWS[0, :2]
    q[1] = FLOWS[1]
    put(f, "stage", "f4", "station time", FLOWS, units="m")

with start("contiguous", "3_CLASSIC", obs=5, station=2, letters=2) as f:
    letters(f)
    put(f, "row_size", "i4", "station", [2, 3], sample_dimension="obs")
    days(f, "obs", [0, 1, 0, 1, 2])
    put(f, "flow", "f4", "obs", [1.5, 2.25, 27.42, 0.07, 40], units="m3/s")

with start("indexed", "3_CLASSIC", obs=5, station=2, letters=2) as f:
    letters(f)
    put(f, "which", "i4", "obs", [0, 1, 1, 0, 1], instance_dimension="station")
    days(f, "obs", [0, 0, 1, 1, 2])
    put(f, "flow", "f4", "obs", [1.5, 27.42, 0.07, 2.25, 40], units="m3/s")

with start("incomplete", "3_CLASSIC", obs=3, station=2, letters=2) as f:
    letters(f)
    days(f, "station obs", [[0, 1, -1], [0, 1, 2]], fill=-1)
    put(f, "flow", "f8", "station obs", FLOWS, units="m3/s")

with start("variables", "3_CLASSIC", time=3, ends=2) as f:
    days(f, values=[1, 2, 3], bounds="time_bounds")
    put(f, "time_bounds", "f8", "time ends", [[0, 1], [1, 2], [2, 3]])
    put(f, "ab", "f8", "time", [1.5, 2.25, 1e6], units="m3/s", valid_max=1000.0)
    put(f, "c", "f8", "time", FLOWS[1], units="m3/s")

for name, calendar in [("no-leap", "noleap"), ("even-months", "360_day")]:
    with start(name, "3_CLASSIC", time=3) as f:
        days(f, calendar=calendar)
        put(f, "qobs", "f4", "time", FLOWS[1])

with start("rivals", "3_CLASSIC", time=3) as f:
    days(f)
    put(f, "flow", "f4", "time", FLOWS[0], units="m3/s")
    put(f, "discharge", "f4", "time", FLOWS[1], units="m3/s")

with start("grid", "3_CLASSIC", time=3, lat=2, lon=2) as f:
    days(f)
    put(f, "dis", "f4", "time lat lon", 1, units="m3/s")

with start("swollen", "4", station=1000, time=3000) as f:
    f.createVariable("time", "i2", ("time",), zlib=True)[:] = np.arange(3000)
    f["time"].units = "days since 2000-01-01"
    f.createVariable("station", "i2", ("station",), zlib=True)[:] = np.arange(1000)
    f.createVariable("flow", "f8", ("station", "time"), zlib=True, complevel=9, chunksizes=(1000, 3000))[:] = 0
