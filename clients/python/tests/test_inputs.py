"""Data frames, files, names and study keys."""

from __future__ import annotations

import datetime
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pandas
import pytest
from conftest import CHECKOUT, EDGES

import limitset

Change = Callable[[pandas.DataFrame], Any]


def answer(model: limitset.Model, first: str = "a", second: str = "c") -> float:
    return model.probability({first: 120, second: "10y"}).per_event


SAME_FLOWS: dict[str, Change] = {
    "a date column": lambda flows: flows.reset_index(),
    "dates as text": lambda flows: flows.set_index(flows.index.strftime("%Y-%m-%d")),
    "periods": lambda flows: flows.to_period("D"),
    "another time zone": lambda flows: flows.tz_localize("Asia/Tokyo"),
    "latest first": lambda flows: flows[::-1],
    "nullable floats": lambda flows: flows.astype("Float64"),
}


@pytest.mark.parametrize("change", SAME_FLOWS.values(), ids=SAME_FLOWS)
def test_any_form_of_a_frame(change: Change, flows: pandas.DataFrame, model: limitset.Model) -> None:
    assert answer(limitset.fit(change(flows), EDGES)) == answer(model)


BAD_FLOWS: dict[str, Change] = {
    "several rows for 1980-01-01": lambda flows: pandas.concat([flows, flows[:1]]),
    "every 31 days": lambda flows: flows[flows.index.day == 1],
    "'01/01/1980' is not a date": lambda flows: flows.set_index(flows.index.strftime("%d/%m/%Y")),
    "has no date": lambda flows: flows.set_index(flows.index.where(flows.index.day > 1)),
    "'note' does not hold numbers": lambda flows: flows.assign(note="1,5"),
    "'ice' does not hold numbers": lambda flows: flows.assign(ice=False),
    "both named 'a'": lambda flows: flows.rename(columns={"b": "a"}),
    "infinite flow": lambda flows: flows.assign(b=float("inf")),
    "no rows": lambda flows: flows[:0],
    "MultiIndex": lambda flows: flows.stack(),
    "data frame or paths": lambda flows: flows.to_numpy(),
    "missing.csv: no such file": lambda flows: "missing.csv",
}


@pytest.mark.parametrize("cause", BAD_FLOWS)
def test_bad_flows_are_refused(cause: str, flows: pandas.DataFrame) -> None:
    with pytest.raises(limitset.InputError, match=cause):
        limitset.fit(BAD_FLOWS[cause](flows))


def test_bad_keys_and_questions_are_refused(flows: pandas.DataFrame, model: limitset.Model) -> None:
    calls: dict[str, Callable[[], object]] = {
        "did you mean 'gauge'": lambda: limitset.fit(flows, guage="logistic"),
        "data.missing-values is no key for a data frame": lambda: limitset.fit(flows, data={"missing_values": 0}),
        "edges is given both": lambda: limitset.fit(flows, EDGES, graph={"edges": EDGES}),
        "unknown station 'd'": lambda: model.probability({"d": 1}),
        "^exceed.a must be a number": lambda: model.probability({"a": float("nan")}),
        r"^queries\[2\].exceed.b": lambda: model.probabilities([{"exceed": {"a": 1}}, {"exceed": {"b": None}}]),
        "more than 1 year": lambda: model.design(["a", "b"], 1),
        "either years or points": lambda: model.simulate(),
        "given with points": lambda: model.simulate(10, given={"a": "2y"}),
        "no option of a reader": lambda: limitset.read("flows.csv", stations=["a"]),
    }
    for cause, call in calls.items():
        with pytest.raises(limitset.InputError, match=cause):
            call()


@pytest.mark.parametrize(
    "names", [["Ribble, at \"Samlesbury\"", "02177000", "Überlingen's $(weir)"], ["=a_b+c", "year 🌊", "flow (m3/s)"]]
)
def test_names_survive(names: list[str], flows: pandas.DataFrame, model: limitset.Model, tmp_path: Path) -> None:
    limitset.fit(flows.set_axis(names, axis=1), [names[:2], names[1:]]).save(tmp_path / "modèle 1.json")
    loaded = limitset.load(tmp_path / "modèle 1.json")
    assert answer(loaded, names[0], names[2]) == answer(model)
    assert loaded.stations == list(loaded.return_levels(10)["station"]) == list(loaded.simulate(1))[2:] == names
    assert loaded.chi()["stations"][0] == tuple(names[:2])


def test_files_by_relative_paths(folder: Path, model: limitset.Model, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(folder)
    assert answer(limitset.fit(["flows.csv"], Path("edges.csv"))) == answer(model)
    assert answer(limitset.fit("fl*.csv", pandas.read_csv("edges.csv"))) == answer(model)


def test_read(tmp_path: Path) -> None:
    (tmp_path / "débits.csv").write_text("date;007 (l/s);b (m3/s)\n02/01/1960;1,5;2\n03/01/1960;;3\n")
    with pytest.warns(limitset.LimitsetWarning, match="different units"):
        flows = limitset.read(tmp_path, date_format="day-first")
    days = pandas.DatetimeIndex(["1960-01-02", "1960-01-03"], name="date")
    assert flows.equals(pandas.DataFrame({"007": [1.5, None], "b": [2.0, 3.0]}, index=days))
    assert flows.attrs["units"] == {"007": "l/s", "b": "m3/s"}


def test_study_keys_are_native_values(flows: pandas.DataFrame) -> None:
    start = datetime.date(1990, 1, 1)
    cut = limitset.fit(flows, data={"from": start, "stations": flows.columns[:2], "unit": "m³/s"}, return_levels=5)
    levels = cut.return_levels()
    assert list(levels["flow"]) == list(limitset.fit(flows.truncate("1990")[["a", "b"]]).return_levels(5)["flow"])
    assert list(levels["unit"]) == ["m3/s", "m3/s"]


def test_one_station_and_undated_events(flows: pandas.DataFrame) -> None:
    assert limitset.fit(flows["a"]).probability({"a": "50y"}).return_period == pytest.approx(50)
    events = limitset.fit(flows[::5].reset_index(drop=True), data={"events_per_year": 73})
    assert events.probability({"a": "50y"}).return_period == pytest.approx(50)


def test_a_plugin_folder_and_its_formula_agree(flows: pandas.DataFrame, tmp_path: Path) -> None:
    sources = CHECKOUT / "examples" / "third-party-plugin" / "src" / "main"
    classes, jars = tmp_path / "classes", Path(limitset.__file__).parent / "jars" / "*"
    shutil.copytree(sources / "resources", classes)
    subprocess.run(["javac", "-encoding", "UTF-8", "-cp", jars, "-d", classes, *sources.rglob("*.java")], check=True)
    (tmp_path / "my plugins").mkdir()
    shutil.move(shutil.make_archive(str(classes), "zip", classes), tmp_path / "my plugins" / "laplace.jar")
    plugin = limitset.fit(flows, EDGES, gauge="laplace", plugins=tmp_path / "my plugins")
    g = "sqrt((x^2 - 2*k_1*x*y + y^2) / (1 - k_1^2))"
    formula = limitset.fit(flows, EDGES, gauge={"type": "formula", "g": g, "parameters": {"k_1": [0, 0.999, 0.5]}})
    assert answer(plugin) == pytest.approx(answer(formula), rel=1e-3)
    plugin.save(tmp_path)
    with pytest.raises(limitset.InputError, match="needs the gauge plugin 'laplace'"):
        limitset.load(tmp_path)
