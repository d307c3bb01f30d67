"""Fitting a model, and putting questions to it."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, Union

from . import _flows, _report, _tables
from ._errors import InputError
from ._flows import Path, Paths
from ._results import Answer, Comparison, DesignFlood, _Result
from ._session import listed, request

if TYPE_CHECKING:
    import pandas

Level = Union[float, str]
Levels = Mapping[str, Level]


class Model(_Result):
    """A fitted model, which `fit` and `load` return. It prints as a summary, and can be pickled.

    Where a question takes replicates, so many bootstrap refits give it intervals.
    """

    @property
    def stations(self) -> list[str]:
        """The stations' names."""
        return list(self._result["stations"])

    @property
    def tables(self) -> dict[str, pandas.DataFrame]:
        """The estimates, and the answers that the study asked for, by the names of the command's CSV files."""
        return {name: self._table(name) for name in self._result["tables"]}

    def parameters(self) -> pandas.DataFrame:
        """Returns the gauges' parameters, with 90% intervals if the fit had replicates."""
        return self._table("parameters")

    def chi(self) -> pandas.DataFrame:
        """Returns the observed and modelled χ curves of the sets of stations that the study's `chi` names."""
        return self._table("chi")

    def probability(
        self,
        exceed: Levels | None = None,
        *,
        below: Levels | None = None,
        given: Levels | None = None,
        at_least: int | None = None,
        total: Mapping[str, object] | None = None,
        replicates: int = 0,
    ) -> Answer:
        """Returns how likely one event is to meet all of some conditions.

        Args:
            exceed: Levels that are exceeded, by station.
            below: Levels that are not.
            given: Levels that are known to be exceeded, which make the probability conditional.
            at_least: How many of `exceed` are enough.
            total: A level for a sum of flows, as {"stations": ["a", "b"], "above": 1200}.
        """
        query = dict(name="query", exceed=exceed, below=below, given=given, at_least=at_least, total=total)
        return Answer(self._ask("probability", {"queries": [query]}, replicates=replicates))

    def probabilities(
        self, queries: Iterable[Mapping[str, object]] | pandas.DataFrame, *, replicates: int = 0
    ) -> pandas.DataFrame:
        """Answers many questions at once, on all processors and from one bootstrap, with a row for each.

        Args:
            queries: Dicts of the conditions that `probability` takes, and perhaps a name. Or a data frame of levels to
                exceed, with a column per station, whose index the result keeps.
        """
        levels: Any = queries if hasattr(queries, "columns") else None
        if levels is not None:
            queries = [{"exceed": row} for _, row in levels.astype(object).iterrows()]
        answers = self._answer("probabilities", {"queries": queries}, replicates=replicates)
        return answers if levels is None else answers.set_index(levels.index)

    def return_levels(
        self, years: float | Iterable[float] | None = None, *, total: Iterable[str] | None = None, replicates: int = 0
    ) -> pandas.DataFrame:
        """Returns each station's flows for some return periods, which are the study's unless given.

        Args:
            total: Stations whose sum of flows is wanted instead, with its typical split.
        """
        keys = {"return_levels": listed(years), "totals": None if total is None else [listed(total)]}
        return self._answer("levels", keys, replicates=replicates)

    def design(
        self, stations: Iterable[str], years: float, *, either: bool = False, replicates: int = 0
    ) -> DesignFlood:
        """Returns flows that some stations exceed together once in so many years.

        Args:
            either: Whether one station above its flow is enough.
        """
        design = {"stations": listed(stations), "years": years, "either": either}
        return DesignFlood(self._ask("design", {"designs": [design]}, replicates=replicates))

    def scenario(self, given: Levels) -> pandas.DataFrame:
        """Returns each station's median flow and 90% range in the events that exceed some levels."""
        return self._answer("scenario", {"scenarios": [{"given": given}]})

    def footprint(self, years: float) -> pandas.DataFrame:
        """Returns how often at least 1, 2, … stations pass their flows of this return period in one event."""
        return self._answer("footprint", {"footprints": [years]})

    def simulate(
        self,
        years: int | None = None,
        *,
        above: Level | None = None,
        points: int | None = None,
        given: Levels | None = None,
        seed: int | None = None,
    ) -> pandas.DataFrame:
        """Returns simulated events, with a column per station. Give either years or points.

        Args:
            years: How many years of events, which get the columns year and event too.
            above: With years, keeps only the events in which some station is above this level, such as "2y".
            points: How many tail events. attrs["probability"] is the chance that an event is one of their kind.
            given: With points, levels that every event exceeds.
            seed: A seed other than the study's.
        """
        keys = {} if given is None else {"scenarios": [{"given": given}]}
        result = self._ask("simulate", keys, years=years, above=above, points=points, seed=seed)
        events = _tables.frame(*result.pop("rows"))
        events.attrs.update(result)
        return events

    def report(self, path: Path | None = None) -> _report.Report:
        """Opens the report in a browser or shows it in a notebook, or else writes it to a path."""
        return _report.shown(self._result.get("report") or self._ask("report", {})["report"], path)

    def save(self, path: Path) -> None:
        """Writes a model.json, which the command and the R package open too. A folder gets a file of that name."""
        folder = os.path.isdir(os.path.expanduser(path))
        _report.write(self._result["handle"]["json"], os.path.join(path, "model.json") if folder else path)

    def _ask(self, op: str, keys: Mapping[str, object], **arguments: object) -> dict[str, Any]:
        return request(op, [self._result["handle"]], study=keys, **arguments)

    def _answer(self, op: str, keys: Mapping[str, object], **arguments: object) -> pandas.DataFrame:
        return _tables.frame(*self._ask(op, keys, **arguments)["rows"])


def fit(
    flows: pandas.DataFrame | Paths,
    edges: Iterable[Iterable[object]] | pandas.DataFrame | Path | None = None,
    *,
    plugins: Paths = (),
    threads: int | None = None,
    **study_keys: object,
) -> Model:
    """Fits a model to flows.

    Args:
        flows: A data frame with a column per station, indexed by date or with a date column; without dates, each row
            is one event. Or files, folders and globs.
        edges: The river network, as pairs of stations, the first two columns of a data frame, or a file. Without
            edges or a graph key, a tree is learnt.
        plugins: Folders of plugin JARs.
        threads: How many threads, instead of one per processor. No number depends on it.
        **study_keys: Any keys of a study file, with _ for -, such as gauge="logistic", return_levels=[10, 100] or
            bootstrap={"replicates": 1000}.
    """
    arguments = {"edges": _flows.pairs(edges), "plugins": plugins, "threads": threads, **_flows.source(flows)}
    return Model(request("fit", study=study_keys, **arguments))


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
