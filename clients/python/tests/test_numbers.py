"""The package gives the command's numbers."""

from __future__ import annotations

import math
from pathlib import Path

import pandas
from conftest import EDGES, command, command_json, table

import limitset


def test_probability(model: limitset.Model, run: Path) -> None:
    expected = command_json("query", run, "--exceed", "a=150,b=100y", "--replicates", 20)
    answer = model.probability(exceed={"a": 150, "b": "100y"}, replicates=20)
    assert answer.return_period == expected["returnPeriod"]
    assert answer.per_event_interval == (expected["perEvent"]["lower"], expected["perEvent"]["upper"])
    assert list(answer.levels["flow"]) == [level["flow"] for level in expected["levels"]]
    assert "return period" in repr(answer)


def test_every_kind_of_query(model: limitset.Model, run: Path) -> None:
    flags = [
        ("--exceed", "a=10y,b=10y,c=10y", "--at-least", 2),
        ("--exceed", "a=6x", "--below", "b=20y", "--given", "c=5y"),
        ("--total", "a+c=700"),
    ]
    answers = model.probabilities(
        [
            {"exceed": dict.fromkeys("abc", "10y"), "at_least": 2},
            {"name": "odd", "exceed": {"a": "6x"}, "below": {"b": "20y"}, "given": {"c": {"return-period": 5}}},
            {"total": {"stations": ["a", "c"], "above": 700}},
        ]
    )
    assert list(answers["per_event"]) == [command_json("query", run, *each)["perEvent"]["estimate"] for each in flags]
    assert list(answers["name"]) == ["query-1", "odd", "query-3"]
    assert math.isnan(answers["return_period"][1])


def test_a_frame_of_levels_is_a_query_per_row(model: limitset.Model) -> None:
    answers = model.probabilities(pandas.DataFrame({"a": [100, 120], "b": ["5y", "10y"]}, index=["low", "high"]))
    assert answers["annual"]["high"] == model.probability({"a": 120, "b": "10y"}).annual
    assert len(model.probabilities([])) == 0


def test_estimates(model: limitset.Model, run: Path) -> None:
    assert list(model.parameters()["estimate"].dropna()) == list(table(run / "parameters.csv")["estimate"].dropna())
    assert list(model.chi()["model"]) == list(table(run / "chi.csv")["model"])
    assert model.chi()["stations"][0] == ("a", "b")
    assert list(model.tables["margins"]["shape"]) == list(table(run / "margins.csv")["shape"])


def test_return_levels(model: limitset.Model, run: Path) -> None:
    assert list(model.return_levels()["flow"]) == list(table(run / "return-levels.csv")["flow"])
    expected = command_json("levels", run, "--years", 50, "--replicates", 20)
    assert list(model.return_levels(50, replicates=20)["upper"]) == [level["flow"]["upper"] for level in expected]
    total = command_json("levels", run, "--years", 50, "--total", "a+c")[0]
    assert set(model.return_levels([50], total=["a", "c"])["flow"]) == {total["flow"]["estimate"]}


def test_design_flood(model: limitset.Model, run: Path) -> None:
    expected = command_json("design", run, "--stations", "c,a", "--years", 100, "--either")
    design = model.design(["c", "a"], 100, either=True)
    assert dict(zip(design.most_likely["station"], design.most_likely["flow"])) == expected["mostLikely"]
    assert design.curve.to_dict("records") == expected["curve"]


def test_scenario_and_footprint(model: limitset.Model, run: Path, tmp_path: Path) -> None:
    expected = command_json("simulate", run, "--points", 50, "--given", "a=100y", "--out", tmp_path / "events.csv")
    events = model.simulate(points=50, given={"a": "100y"})
    # The command's files keep six digits.
    pandas.testing.assert_frame_equal(events, table(tmp_path / "events.csv"), rtol=1e-5)
    assert events.attrs["probability"] == expected["probability"]
    assert list(model.scenario({"a": "100y"})["flow"]) == [each["flow"]["median"] for each in expected["stations"]]
    footprints = table(run / "footprints.csv")
    assert list(model.footprint(100)["annual"]) == list(footprints[footprints["years"] == 100]["annual"])


def test_event_set(model: limitset.Model, run: Path, tmp_path: Path) -> None:
    command("simulate", run, "--years", 300, "--above", "2y", "--seed", 7, "--out", tmp_path / "events.csv")
    events = model.simulate(300, above="2y", seed=7)
    pandas.testing.assert_frame_equal(events, table(tmp_path / "events.csv"), rtol=1e-5)


def test_a_long_event_set_arrives_whole(model: limitset.Model, run: Path) -> None:
    events = model.simulate(years=4000)
    assert len(events) == command_json("simulate", run, "--years", 4000)["events"] > 100_000
    assert events["year"].is_monotonic_increasing


def test_compare(model: limitset.Model, flows: pandas.DataFrame, run: Path, tmp_path: Path) -> None:
    command("compare", run.parent / "study.yaml", "--families", "gaussian,logistic", "--out", tmp_path)
    comparison = limitset.compare(model, families=["gaussian", "logistic"])
    for name, found in comparison.tables.items():
        numbers = found.select_dtypes("number")
        expected = table(tmp_path / f"compare-{name}.csv")[numbers.columns]
        pandas.testing.assert_frame_equal(numbers, expected, check_dtype=False, check_index_type=False)
    assert "logistic" in repr(comparison)
    other = limitset.fit(flows, EDGES, gauge="gaussian")
    assert "thin" in limitset.compare(model, thin=other, families=["gaussian"]).report(tmp_path / "both.html").html


def test_models_pass_to_and_from_the_command(model: limitset.Model, run: Path, tmp_path: Path) -> None:
    model.save(tmp_path)
    expected = command_json("query", tmp_path / "model.json", "--exceed", "a=20y,c=20y")["returnPeriod"]
    assert limitset.load(run).probability({"a": "20y", "c": "20y"}).return_period == expected
    assert [path.name for path in tmp_path.iterdir()] == ["model.json"]
