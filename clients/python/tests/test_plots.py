"""The plots show the engine's tables."""

from __future__ import annotations

import io
from collections.abc import Iterator
from typing import Any

import numpy
import pandas
import pytest
from matplotlib import pyplot

import limitset


@pytest.fixture(autouse=True)
def close_figures() -> Iterator[None]:
    yield
    pyplot.close("all")


def drawn(ax: Any) -> dict[str, Any]:
    ax.figure.savefig(io.BytesIO(), dpi=20)
    return {line.get_label(): line.get_xydata() for line in ax.lines}


def test_levels(studied: limitset.Model) -> None:
    ax = studied.plot("levels", "b")
    levels = studied.return_levels().query("station == 'b'")
    assert dict(drawn(ax)["model"])[50] == levels["flow"].iloc[1]
    assert [bar[1, 1] for bar in ax.collections[0].get_segments()] == list(levels["upper"])
    assert ax.get_ylabel() == "Daily mean flow at Middle (m3/s)"


def test_a_pair_in_either_order(model: limitset.Model) -> None:
    one, other = drawn(model.plot("pair", ["a", "c"])), drawn(model.plot("pair", ["c", "a"]))
    assert one["limit set"].max(axis=0) == pytest.approx([1, 1], abs=0.02)
    for name in ("events", "limit set"):
        numpy.testing.assert_array_equal(one[name], other[name][:, ::-1])


def test_chi(studied: limitset.Model) -> None:
    chi = studied.chi()
    assert list(drawn(studied.plot("chi", ["c", "b"]))["model"][:, 1]) == list(
        chi["model"][[stations == ("b", "c") for stations in chi["stations"]]]
    )


def test_design(model: limitset.Model) -> None:
    lines, design = drawn(model.plot("design", ["c", "a"], years=50)), model.design(["c", "a"], 50)
    numpy.testing.assert_array_equal(lines["design curve"], design.curve)
    assert list(lines["most likely"][0]) == list(design.most_likely["flow"])
    three = model.design(["a", "b", "c"], 50)
    assert [bar.get_width() for bar in three.plot().patches] == list(three.most_likely["years"])


def test_a_map_from_a_frame_of_locations_keeps_names_as_text(flows: pandas.DataFrame) -> None:
    names = [r"$\weir$", "007", 'The "Lune", upper']
    places = pandas.DataFrame({"id": names, "latitude": [54, 53.9, 53.8], "longitude": [-2.4, -2.5, -2.7]})
    ax = limitset.fit(flows.set_axis(names, axis=1), [names[:2], names[1:]], locations=places).plot("map")
    [points] = drawn(ax).values()
    numpy.testing.assert_array_equal(points, places[["longitude", "latitude"]])
    assert len(ax.collections[0].get_segments()) == 2


def test_what_cannot_be_drawn_is_refused(model: limitset.Model) -> None:
    calls: dict[str, Any] = {
        "no locations": ["map"],
        "no plot 'qq'": ["qq"],
        "unknown station 'd'": ["levels", "d"],
        "needs two stations": ["pair", "a"],
        "no χ curve": ["chi", ["a", "c"]],
    }
    for cause, arguments in calls.items():
        with pytest.raises(limitset.InputError, match=cause):
            model.plot(*arguments)
    assert pyplot.get_fignums() == []
