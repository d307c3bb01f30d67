"""The answers that are more than a table."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from . import _plots, _report, _tables
from ._flows import Path

if TYPE_CHECKING:
    import pandas
    from matplotlib.axes import Axes


class _Printed:
    """Prints as the command would."""

    def __init__(self, result: Mapping[str, Any]) -> None:
        self._result = result

    def __repr__(self) -> str:
        return str(self._result["text"]).strip("\n")

    def _table(self, name: str) -> pandas.DataFrame:
        return _tables.frame(self._result["tables"][name])


class Result(_Printed):
    """An answer, which prints as the command's."""

    @property
    def tables(self) -> dict[str, pandas.DataFrame]:
        """Its tables, by the names of the command's CSV files."""
        return {name: self._table(name) for name in self._result["tables"]}

    @property
    def warnings(self) -> list[str]:
        """The reasons to doubt it."""
        return list(dict.fromkeys(doubt for own in self._result.get("doubts", []) for doubt in own))


class Answer(_Printed):
    """How likely an event is. A number that is not defined is NaN, as are both ends of an interval without replicates.

    Attributes:
        question: The question in words.
        per_event: The probability in one event.
        annual: The probability in one year. A conditional question has none.
        return_period: One over that, in years.
        life: The probability of at least one such event in the life that was given.
        per_event_interval, annual_interval, return_period_interval, life_interval: Their 95% intervals.
        check_per_event, check_return_period: The focused estimator's answer, as a second opinion.
        warnings: Reasons to doubt it.
    """

    def __init__(self, result: Mapping[str, Any]) -> None:
        super().__init__(result)
        row = {name: cells[0] for name, cells in _tables.cells(result["tables"]["queries"]).items()}
        self.question: str = row["question"]
        self.per_event: float = row["per_event"]
        self.annual: float = row["annual"]
        self.return_period: float = row["return_period"]
        self.per_event_interval: tuple[float, float] = row["per_event_lower"], row["per_event_upper"]
        self.annual_interval: tuple[float, float] = row["annual_lower"], row["annual_upper"]
        self.return_period_interval: tuple[float, float] = row["return_period_lower"], row["return_period_upper"]
        self.life: float = row.get("life", math.nan)
        self.life_interval: tuple[float, float] = row.get("life_lower", math.nan), row.get("life_upper", math.nan)
        self.check_per_event: float = row["check_per_event"]
        self.check_return_period: float = row["check_return_period"]
        self.warnings: list[str] = Result(result).warnings

    @property
    def levels(self) -> pandas.DataFrame:
        """The question's levels, each as a flow and as a return period."""
        return self._table("query-levels")


class DesignFlood(Result):
    """Flows that are exceeded once in so many years."""

    @property
    def most_likely(self) -> pandas.DataFrame:
        """The likeliest of all such flows, with a row per station."""
        if "most-likely" in self._result["tables"]:
            return self._table("most-likely")  # as an earlier release pickled it
        points = self._table("designs").drop(columns="years").rename(columns={"station_years": "years"})
        return points[points["point"] == 0].drop(columns=["name", "exceeded", "point"])

    @property
    def curve(self) -> pandas.DataFrame:
        """All such flows if there are two stations, with a column for each, and after replicates a band."""
        import pandas

        if "curve" in self._result["tables"]:
            return self._table("curve")
        points = self._table("designs")
        ends = {"flow": "", "lower": "_lower", "upper": "_upper"} if self._result["replicates"] else {"flow": ""}
        return pandas.DataFrame(
            {
                station + suffix: rows[column].to_numpy()[1:]
                for station, rows in points.groupby("station", sort=False)
                for column, suffix in ends.items()
            }
        )

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draws two stations' curve over their events, or else each station's return period; returns the axes."""
        return _plots.design(self._result["model"], self._table("designs"), self._result["conditions"], ax)


class Comparison(Result):
    """Gauge families ranked, and models side by side."""

    def report(self, path: Path | None = None) -> _report.Report:
        """Opens the comparison's report in a browser or shows it in a notebook, or else writes it to a path."""
        return _report.shown(self._result["report"], path)
