"""The answers that are more than a table."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from . import _report, _tables
from ._flows import Path

if TYPE_CHECKING:
    import pandas


class _Result:
    """Prints as the command would."""

    def __init__(self, result: Mapping[str, Any]) -> None:
        self._result = result

    def __repr__(self) -> str:
        return str(self._result["text"]).strip("\n")

    def _table(self, name: str) -> pandas.DataFrame:
        return _tables.frame(self._result["tables"][name])


class Answer(_Result):
    """How likely an event is. A number that is not defined is NaN, as are both ends of an interval without replicates.

    Attributes:
        question: The question in words.
        per_event: The probability in one event.
        annual: The probability in one year. A conditional question has none.
        return_period: One over that, in years.
        per_event_interval, annual_interval, return_period_interval: Their 95% intervals.
        check_per_event, check_return_period: The focused estimator's answer, as a second opinion.
        warnings: Reasons to doubt it.
    """

    def __init__(self, result: Mapping[str, Any]) -> None:
        super().__init__(result)
        row = _tables.only_row(result["tables"]["queries"])
        self.question: str = row["question"]
        self.per_event: float = row["per_event"]
        self.annual: float = row["annual"]
        self.return_period: float = row["return_period"]
        self.per_event_interval: tuple[float, float] = row["per_event_lower"], row["per_event_upper"]
        self.annual_interval: tuple[float, float] = row["annual_lower"], row["annual_upper"]
        self.return_period_interval: tuple[float, float] = row["return_period_lower"], row["return_period_upper"]
        self.check_per_event: float = row["check_per_event"]
        self.check_return_period: float = row["check_return_period"]
        self.warnings: list[str] = row["warnings"].splitlines()

    @property
    def levels(self) -> pandas.DataFrame:
        """The question's levels, each as a flow and as a return period."""
        return self._table("query-levels")


class DesignFlood(_Result):
    """Flows that are exceeded once in so many years."""

    @property
    def most_likely(self) -> pandas.DataFrame:
        """The likeliest of all such flows, with a row per station."""
        return self._table("most-likely")

    @property
    def curve(self) -> pandas.DataFrame:
        """All such flows if there are two stations, with a column for each, and after replicates a band."""
        return self._table("curve")


class Comparison(_Result):
    """Gauge families ranked, and models side by side."""

    @property
    def tables(self) -> dict[str, pandas.DataFrame]:
        """The tables of `limitset compare`, by name."""
        return {name: self._table(name) for name in self._result["tables"]}

    def report(self, path: Path | None = None) -> _report.Report:
        """Opens the comparison's report in a browser or shows it in a notebook, or else writes it to a path."""
        return _report.shown(self._result["report"], path)
