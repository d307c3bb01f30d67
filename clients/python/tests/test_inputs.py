"""Data frames, files, names and study keys."""

from __future__ import annotations

import datetime
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy
import pandas
import pytest
import xarray
from conftest import CHECKOUT, EDGES, JARS

import limitset

Change = Callable[[pandas.DataFrame], Any]


def answer(model: limitset.Model, first: str = "a", second: str = "c") -> float:
    return model.probability({first: 120, second: "10y"}).per_event


def array(flows: pandas.DataFrame) -> xarray.DataArray:
    return xarray.DataArray(flows.to_numpy(), {"time": flows.index.values, "gauge": list(flows)}, name="streamflow")


SAME_FLOWS: dict[str, Change] = {
    "a date column": lambda flows: flows.reset_index(),
    "dates as text": lambda flows: flows.set_index(flows.index.strftime("%Y-%m-%d")),
    "periods": lambda flows: flows.to_period("D"),
    "another time zone": lambda flows: flows.tz_localize("Asia/Tokyo"),
    "latest first": lambda flows: flows[::-1],
    "nullable floats": lambda flows: flows.astype("Float64"),
    "an index beside other dates": lambda flows: flows.assign(checked=flows.index[::-1]),
    "an index beside a column named date": lambda flows: flows.rename_axis(None).assign(date=flows.index[::-1]),
    "an index of text beside a date column": lambda flows: flows.reset_index().rename(index="row {}".format),
    "an array": array,
    "an array by station": lambda flows: array(flows).T.expand_dims("member"),
    "a data set of one array": lambda flows: array(flows).to_dataset().assign(area=("gauge", [1, 2, 3])),
    "a data set of stations": lambda flows: flows.to_xarray(),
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
    "all hold dates": lambda flows: flows.reset_index().assign(checked=flows.index),
    "set data.sub-daily": lambda flows: flows.set_index(pandas.date_range("2000", periods=len(flows), freq="60min")),
    "choose the flows": lambda flows: array(flows).to_dataset().assign(rain=array(flows)),
    "has no labels": lambda flows: array(flows).drop_vars("gauge"),
    "give it to run": lambda flows: "study.yaml",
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
        "data.decimal-mark is no key for a data frame": lambda: limitset.fit(flows, data={"decimal_mark": "comma"}),
        "cannot be converted": lambda: limitset.fit(flows, data={"convert_to": "l/s"}),
        "needs flows, or peaks": limitset.fit,
        "need their stations as names": lambda: model.probabilities([{"exceed": [100, 200]}]),
        "nothing is asked": lambda: model.return_levels([]),
        "scale must be": lambda: model.simulate(1, scale="yaers"),
        "dates go with years": lambda: model.simulate(points=1, dates=True),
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


@pytest.mark.parametrize("make", [lambda text: numpy.datetime64(text, "ns"), numpy.datetime64, pandas.Timestamp])
def test_any_kind_of_date_is_a_date(make: Callable[[str], object], flows: pandas.DataFrame) -> None:
    cut = limitset.fit(flows["a"], data={"to": make("1994-12-31")})
    assert cut.return_levels().equals(limitset.fit(flows["a"].truncate(after="1994-12-31")).return_levels())


def test_dates_that_are_left_out_are_named_if_they_differ(flows: pandas.DataFrame) -> None:
    with pytest.warns(limitset.LimitsetWarning, match="column 'checked' is left out") as caught:
        limitset.fit(flows[["a"]].assign(same=flows.index, checked=flows.index[::-1]))
    assert not any("'same'" in str(warning.message) for warning in caught)


def test_units_come_with_the_flows(folder: Path, flows: pandas.DataFrame) -> None:
    litres = limitset.read(folder / "flows.csv", unit="l/s")
    levels = limitset.fit(litres["a"]).return_levels(10)
    assert list(levels["unit"]) == ["l/s"]
    assert list(limitset.fit(litres[["a", "b"]], data={"unit": "cfs"}).return_levels(10)["unit"]) == ["ft3/s"] * 2
    converted = limitset.fit(litres[["a"]], data={"convert_to": "m3/s"}).return_levels(10)
    assert converted["flow"][0] == pytest.approx(levels["flow"][0] / 1000, rel=1e-4)
    one = limitset.fit(array(flows).assign_attrs(units="m3 s-1").sel(gauge="b")).return_levels(10)
    assert (one["station"][0], one["unit"][0]) == ("b", "m3/s")


def test_the_advice_on_a_code_for_gaps_works(flows: pandas.DataFrame) -> None:
    gappy = flows["a"].where(flows.index.month != 7).astype("float32")
    assert any("missing-values" in warning for warning in limitset.fit(gappy.fillna(-999.9)).warnings)
    mended = limitset.fit(gappy.fillna(-999.9), data={"missing_values": [-999.9, "Ice"]})
    assert mended.return_levels().equals(limitset.fit(gappy).return_levels())


@pytest.mark.parametrize("how", ["mean", "max"])
def test_hourly_flows_are_combined_by_their_local_day(how: str, flows: pandas.DataFrame) -> None:
    hourly = flows["a"][:3650].resample("60min").interpolate().tz_localize("UTC").tz_convert("America/Denver")
    hourly[::7] = float("nan")
    expected = limitset.fit(hourly.resample("D").agg(how)).return_levels()["flow"]
    assert list(limitset.fit(hourly, data={"sub_daily": how}).return_levels()["flow"]) == pytest.approx(list(expected))


def test_a_fault_in_a_frame_of_locations_names_the_frame(flows: pandas.DataFrame) -> None:
    places = pandas.DataFrame({"latitude": [54, 530.0], "longitude": [-2, -2]}, index=["a", "b"])
    with pytest.raises(limitset.InputError, match="^the data frame of locations: line 3: the latitude 530"):
        limitset.fit(flows, data={"locations": places})


def test_one_station_and_undated_events(flows: pandas.DataFrame) -> None:
    assert limitset.fit(flows["a"]).probability({"a": "50y"}).return_period == pytest.approx(50)
    assert limitset.fit(flows["a"]).footprint(10)["annual"][0] == pytest.approx(0.1)
    events = limitset.fit(flows[::5].reset_index(drop=True), data={"events_per_year": 73})
    assert events.probability({"a": "50y"}).return_period == pytest.approx(50)


def test_a_plugin_folder_and_its_formula_agree(flows: pandas.DataFrame, tmp_path: Path) -> None:
    sources = CHECKOUT / "examples" / "third-party-plugin" / "src" / "main"
    classes = tmp_path / "classes"
    shutil.copytree(sources / "resources", classes)
    subprocess.run(["javac", "-encoding", "UTF-8", "-cp", JARS, "-d", classes, *sources.rglob("*.java")], check=True)
    (tmp_path / "my plugins").mkdir()
    shutil.move(shutil.make_archive(str(classes), "zip", classes), tmp_path / "my plugins" / "laplace.jar")
    plugin = limitset.fit(flows, EDGES, gauge="laplace", plugins=tmp_path / "my plugins")
    g = "sqrt((x^2 - 2*k_1*x*y + y^2) / (1 - k_1^2))"
    formula = limitset.fit(flows, EDGES, gauge={"type": "formula", "g": g, "parameters": {"k_1": [0, 0.999, 0.5]}})
    assert answer(plugin) == pytest.approx(answer(formula), rel=1e-3)
    plugin.save(tmp_path)
    with pytest.raises(limitset.InputError, match="needs the gauge plugin 'laplace'"):
        limitset.load(tmp_path)
