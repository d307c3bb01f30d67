"""Reading flows, and making and comparing models."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from . import _flows, _tables
from ._errors import InputError
from ._flows import Path, Paths
from ._model import Model
from ._results import Comparison
from ._session import listed, request

if TYPE_CHECKING:
    import pandas
    import xarray


def read(paths: Paths, *, plugins: Paths = (), **options: object) -> pandas.DataFrame:
    """Reads flow files as agencies write them, and joins them by date.

    Args:
        paths: Files, folders or globs.
        plugins: Folders of plugin JARs.
        **options: The readers' options, such as date_format="day-first".

    Returns:
        A column per station, indexed by date if the files have dates. attrs["units"] gives each station's unit, which
        `fit` takes from there.
    """
    result = request("read", files=paths, plugins=plugins, options=options)
    flows = _tables.frame(*result["rows"])
    if "date" in flows.columns and "date" not in result["units"]:
        flows = flows.set_index("date")
    flows.attrs["units"] = result["units"]
    return flows


def fit(
    flows: pandas.DataFrame | pandas.Series | xarray.DataArray | xarray.Dataset | Paths | None = None,
    edges: Iterable[Iterable[object]] | pandas.DataFrame | Path | None = None,
    *,
    peaks: pandas.DataFrame | pandas.Series | Paths | None = None,
    covariates: pandas.DataFrame | pandas.Series | Path | None = None,
    locations: pandas.DataFrame | Path | None = None,
    plugins: Paths = (),
    threads: int | None = None,
    **study_keys: object,
) -> Model:
    """Fits a model to flows.

    Args:
        flows: A data frame with a column per station, indexed by date or with a date column; without dates, each row
            is one event. Or an xarray over time and stations. Or files, folders and globs. Several flows in a day need
            data={"sub_daily": "mean"} or "max". With peaks there may be none.
        edges: The river network, as pairs of stations, the first two columns of a data frame, or a file. Without
            edges or a graph key, a tree is learnt.
        peaks: Annual peaks, as a data frame of station, date or year, and flow; or files.
        covariates: A data frame or a file with a year, and a column per covariate.
        locations: A data frame or a file of station, latitude, longitude and perhaps name.
        plugins: Folders of plugin JARs.
        threads: How many threads, instead of one per processor. No number depends on it.
        **study_keys: Any keys of a study file, with _ for -, such as gauge="logistic", return_levels=[10, 100] or
            bootstrap={"replicates": 1000}.
    """
    stated = study_keys.pop("data", None) or {}
    if not isinstance(stated, Mapping):
        raise InputError("data must be a dict of keys, such as {'unit': 'm3/s'}")
    data = dict(stated)
    arguments = {"edges": _flows.pairs(edges), "plugins": plugins, "threads": threads, **_flows.source(flows)}
    written: dict[str, str] = {}

    def reword(message: str) -> str:
        for key, path in written.items():
            message = message.replace(path, f"the data frame of {key}")
        return message

    # These pass through the readers, so that a data frame means what the same table does in a file.
    with tempfile.TemporaryDirectory(prefix="limitset-") as folder:
        for key, table in {"peaks": peaks, "covariates": covariates, "locations": locations}.items():
            if table is not None and data.setdefault(key, table) is not table:
                raise InputError(f"{key} is given both as an argument and under data; keep one")
            if hasattr(data.get(key), "to_csv"):
                written[key] = os.path.join(folder, f"{key}.csv")
                _flows.write_table(data[key], written[key])
                data[key] = written[key]
        study_keys["data"] = data
        return Model(request("fit", reword=reword, study=study_keys, **arguments))


def run(study: Path, *, plugins: Paths = (), threads: int | None = None) -> Model:
    """Fits a study file, as `limitset run` does, but writes nothing. Plugins and threads are as for `fit`."""
    return Model(request("fit", file=study, plugins=plugins, threads=threads))


def load(path: Path, *, plugins: Paths = (), threads: int | None = None) -> Model:
    """Opens a model.json, or the folder that holds one. Plugins and threads are as for `fit`."""
    return Model(request("load", file=path, plugins=plugins, threads=threads))


def compare(*models: Model, families: Iterable[str] | None = None, **named: Model) -> Comparison:
    """Ranks gauge families on each model's events, and sets the models side by side.

    Args:
        *models, **named: One or more models. Those given by keyword go by that name.
        families: The families to rank, instead of all.
    """
    everyone = {**{f"model {k}": model for k, model in enumerate(models, 1)}, **named}
    if not all(isinstance(model, Model) for model in everyone.values()):
        raise InputError("compare takes models that fit or load returned")
    handles = [model._result["handle"] for model in everyone.values()]
    return Comparison(request("compare", handles, names=list(everyone), families=listed(families)))
