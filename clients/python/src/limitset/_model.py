"""Putting questions to a model."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, Union

from . import _plots, _report, _tables
from ._errors import InputError, warn
from ._flows import Path
from ._results import Answer, DesignFlood, Result
from ._session import listed, request

if TYPE_CHECKING:
    import pandas
    from matplotlib.axes import Axes

Level = Union[float, str, Mapping[str, float]]
# A checker takes {"a": 250, "b": "100y"} for a dict of objects, and stations may be numbers.
Levels = Union[Mapping[Any, object], "pandas.Series"]
Uplift = Union[float, Mapping[Any, float], "pandas.Series"]
When = Mapping[str, float]

# Beyond so many, a batch's warnings are one.
_FEW_WARNINGS = 3


class Model(Result):
    """A fitted model, which `fit`, `run` and `load` return. It prints as a summary, and can be pickled.

    Its questions share these arguments:
        replicates: How many bootstrap refits, for intervals. After a fit with a bootstrap, return levels and whatever
            the study asked for have that fit's intervals, unless this is 0.
        when: The conditions to answer for under a trend, such as {"year": 2050}.
        uplift: A climate allowance: a factor on all floods, or one per station. A level such as "100y" stays the flow
            under the study's own conditions.
    """

    @property
    def stations(self) -> list[str]:
        """The stations' names."""
        return list(self._result["stations"])

    @property
    def tables(self) -> dict[str, pandas.DataFrame]:
        """The estimates, the study's answers and the checks of the fit, by the names of the command's CSV files."""
        return Result(self._part("report")).tables

    @property
    def warnings(self) -> list[str]:
        """The reasons to doubt the data, the fit and the study's answers."""
        # A model that an earlier release pickled has them in its model.json alone.
        holder = self._result if "warnings" in self._result else json.loads(self._result["handle"]["json"])
        return list(holder["warnings"])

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
        life: int | None = None,
        when: When | None = None,
        uplift: Uplift | None = None,
        replicates: int | None = None,
    ) -> Answer:
        """Returns how likely one event is to meet all of some conditions.

        Args:
            exceed: Levels that are exceeded, by station.
            below: Levels that are not.
            given: Levels that are known to be exceeded, which make the probability conditional.
            at_least: How many of `exceed` are enough.
            total: A level for a sum of flows, as {"stations": ["a", "b"], "above": 1200}.
            life: A number of years, for the chance of at least one such event in them.
        """
        query = dict(name="query", exceed=exceed, below=below, given=given, at_least=at_least, total=total)
        return Answer(self._ask("queries", replicates, queries=[query], life=life, when=when, uplift=uplift))

    def probabilities(
        self,
        queries: Iterable[Mapping[str, object]] | pandas.DataFrame,
        *,
        life: int | None = None,
        when: When | None = None,
        uplift: Uplift | None = None,
        replicates: int | None = None,
    ) -> pandas.DataFrame:
        """Answers many questions at once, on all processors and from one bootstrap, with a row for each.

        Args:
            queries: Dicts of the conditions that `probability` takes, and perhaps a name. Or a data frame of levels to
                exceed, with a column per station, whose index the result keeps.
        """
        levels: Any = queries if hasattr(queries, "columns") else None
        if levels is not None:
            queries = [{"exceed": row} for _, row in levels.astype(object).iterrows()]
        keys = dict(queries=queries, life=life, when=when, uplift=uplift)
        result = self._request("ask", keys, question="queries", replicates=replicates, batch=True)
        doubts = [doubt for own in result["doubts"] for doubt in own]
        if len(doubts) > _FEW_WARNINGS:
            where = "which are in the column of that name"
            doubts = [f"the answers have {len(doubts)} warnings, {where}. The first: {doubts[0]}"]
        for doubt in doubts:
            warn(doubt)
        answers = _tables.frame(result["tables"]["queries"])
        # The column stays where it has always been, before any that were added since.
        place = answers.columns.get_loc("check_return_period") + 1
        answers.insert(place, "warnings", ["\n".join(own) for own in result["doubts"]])
        return answers if levels is None else answers.set_index(levels.index)

    def return_levels(
        self,
        years: float | Iterable[float] | None = None,
        *,
        total: Iterable[object] | None = None,
        life: int | None = None,
        risk: float | None = None,
        when: When | None = None,
        uplift: Uplift | None = None,
        replicates: int | None = None,
    ) -> pandas.DataFrame:
        """Returns each station's flows for some return periods, which are the study's unless given.

        Args:
            total: Stations whose sum of flows is wanted instead, with its typical split.
            life, risk: In place of years, the flows that have the chance `risk` of being passed within `life` years.
        """
        if (life is None) != (risk is None) or (risk is not None and (years is not None or total is not None)):
            raise InputError("life and risk go together, and in place of years and total")
        name = "life-levels" if risk is not None else "return-levels" if total is None else "totals"
        keys = dict(return_levels=listed(years), life=life, risk=risk, when=when, uplift=uplift)
        keys["totals"] = None if total is None else [listed(total)]
        levels = self._table("return-levels")
        if replicates is not None or levels.empty or any(value is not None for value in keys.values()):
            asked = self._ask(name, self._replicates if replicates is None else replicates, **keys)
            levels = _tables.frame(asked["tables"][name])
        return levels

    def design(
        self,
        stations: Iterable[object],
        years: float,
        *,
        either: bool = False,
        when: When | None = None,
        uplift: Uplift | None = None,
        replicates: int | None = None,
    ) -> DesignFlood:
        """Returns flows that some stations exceed together once in so many years.

        Args:
            either: Whether one station above its flow is enough.
        """
        design = {"stations": listed(stations), "years": years, "either": either}
        result = self._ask("designs", replicates, designs=[design], when=when, uplift=uplift)
        return DesignFlood({**result, "model": self})

    def scenario(self, given: Levels, *, when: When | None = None, uplift: Uplift | None = None) -> pandas.DataFrame:
        """Returns each station's median flow and 90% range in the events that exceed some levels."""
        result = self._ask("scenarios", 0, scenarios=[{"given": given}], when=when, uplift=uplift)
        return _tables.frame(result["tables"]["scenarios"])

    def footprint(self, years: float, *, when: When | None = None, uplift: Uplift | None = None) -> pandas.DataFrame:
        """Returns how often at least 1, 2, … stations pass their flows of this return period in one event."""
        result = self._ask("footprints", 0, footprints=[years], when=when, uplift=uplift)
        return _tables.frame(result["tables"]["footprints"])

    def ask(self, question: str, *, replicates: int | None = None, **study_keys: object) -> Result:
        """Returns any result of a study by its name, as in ask("totals", totals=[["a", "b"]], return_levels=50).

        Args:
            question: The result's name. A wrong one is answered with the list.
            **study_keys: The keys that ask for it, in place of the study's own.
        """
        return Result(self._ask(question, replicates, **study_keys))

    def simulate(
        self,
        years: int | None = None,
        *,
        above: Level | None = None,
        points: int | None = None,
        given: Levels | None = None,
        dates: bool = False,
        scale: str = "original",
        when: When | None = None,
        uplift: Uplift | None = None,
        seed: int | None = None,
    ) -> pandas.DataFrame:
        """Returns simulated events, with a column per station. Give either years or points.

        Args:
            years: How many years of events, which get the columns year and event too.
            above: With years, keeps only the events in which some station is above this level, such as "2y".
            points: How many tail events. attrs["probability"] is the chance that an event is one of their kind.
            given: With points, levels that every event exceeds.
            dates: With years, adds the columns month and day.
            scale: "years" gives each flow as its station's return period.
            seed: A seed other than the study's. One seed always gives the same events.
        """
        keys = dict(scenarios=[] if given is None else [{"given": given}], when=when, uplift=uplift)
        result = self._request(
            "simulate", keys, years=years, above=above, points=points, dates=dates, scale=scale, seed=seed
        )
        events = _tables.frame(*result.pop("rows"))
        events.attrs.update(result)
        return events

    def plot(
        self,
        kind: str = "levels",
        stations: str | Iterable[object] | None = None,
        *,
        years: float = 100,
        ax: Axes | None = None,
    ) -> Axes:
        """Draws one plot with matplotlib, and returns its axes.

        Args:
            kind: "levels" for a station's flood curve and annual maxima; "pair" for two stations' events and their
                limit set; "chi" for χ, observed and modelled; "design" for a design flood; "map" for the network.
            stations: Those to show. The default is the first station, or the first that the graph joins.
            years: The return period of a design flood.
            ax: The axes to draw on, instead of a new figure's.
        """
        return _plots.of_model(self, kind, stations, years, ax)

    def report(self, path: Path | None = None) -> _report.Report:
        """Opens the report in a browser or shows it in a notebook, or else writes it to a path."""
        return _report.shown(self._part("report")["report"], path)

    def save(self, path: Path) -> None:
        """Writes a model.json, which the command and the R package open too. A folder gets a file of that name."""
        folder = os.path.isdir(os.path.expanduser(path))
        _report.write(self._result["handle"]["json"], os.path.join(path, "model.json") if folder else path)

    @property
    def _replicates(self) -> int:
        """How many the fit had."""
        table = self._result["tables"].get("replicates")
        return len(_tables.cells(table[:1])["replicate"]) if table else 0

    def _part(self, name: str) -> Mapping[str, Any]:
        """Returns the tables of the "events", the "checks" or the "report", which are made when first wanted."""
        if name != "events" and "report" in self._result:
            return self._result
        parts: dict[str, Mapping[str, Any]] = self.__dict__.setdefault("_parts", {})
        if name == "checks" and "report" in parts:
            return parts["report"]
        if name not in parts:
            parts[name] = self._request(name, {})
        return parts[name]

    def _ask(self, question: str, replicates: int | None, /, **keys: object) -> dict[str, Any]:
        result = self._request("ask", keys, question=question, replicates=replicates)
        for doubt in Result(result).warnings:
            warn(doubt)
        return result

    def _request(self, op: str, keys: Mapping[str, object], **arguments: Any) -> dict[str, Any]:
        return request(op, [self._result["handle"]], study=keys, fitted=self._replicates, **arguments)
