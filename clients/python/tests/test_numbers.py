"""The package gives the command's numbers, all of which come from one run of study.yaml."""

from __future__ import annotations

import json
import math
import pickle
from pathlib import Path

import pandas
import pytest
from conftest import EDGES, command, table

import limitset


def assert_same(found: pandas.DataFrame, expected: pandas.DataFrame) -> None:
    columns = [name for name in found.select_dtypes("number") if name in expected]
    assert len(found) == len(expected) and (columns or found.empty)
    assert found[columns].to_numpy(float) == pytest.approx(expected[columns].to_numpy(float), rel=1e-5, nan_ok=True)


def test_a_study_file_gives_the_tables_of_its_run(studied: limitset.Model, run: Path) -> None:
    tables = studied.tables
    assert set(tables) == {path.stem for path in run.glob("*.csv")} - {"events"}
    for name, found in tables.items():
        assert_same(found, table(run / f"{name}.csv"))
    assert studied.warnings == json.loads((run / "results.json").read_text("utf-8"))["warnings"] != []
    assert studied.chi()["stations"][0] == ("a", "b")
    assert list(studied.parameters()["estimate"]) == list(table(run / "parameters.csv")["estimate"])


def test_probability(model: limitset.Model, run: Path) -> None:
    expected = table(run / "queries.csv").iloc[0]
    answer = model.probability(exceed={"a": 150, "b": "100y"}, replicates=20)
    assert answer.return_period == expected["return_period"]
    assert answer.per_event_interval == (expected["per_event_lower"], expected["per_event_upper"])
    assert list(answer.levels["flow"]) == list(table(run / "query-levels.csv")["flow"][:2])
    assert "return period" in repr(answer)


def test_every_kind_of_query(model: limitset.Model, run: Path) -> None:
    total = table(run / "totals.csv").iloc[-1]
    answers = model.probabilities(
        [
            {"exceed": dict.fromkeys("abc", "10y"), "at_least": 2},
            {"name": "odd", "exceed": {"a": "6x"}, "below": {"b": "20y"}, "given": {"c": {"return-period": 5}}},
            {"total": {"stations": ["a", "c"], "above": total["flow"]}},
        ]
    )
    assert list(answers["per_event"][:2]) == list(table(run / "queries.csv")["per_event"][1:])
    assert answers["return_period"][2] == pytest.approx(total["years"], rel=0.05)
    assert list(answers["name"]) == ["query-1", "odd", "query-3"]
    assert math.isnan(answers["return_period"][1])


def test_a_frame_of_levels_is_a_query_per_row(model: limitset.Model) -> None:
    answers = model.probabilities(pandas.DataFrame({"a": [100, 120], "b": ["5y", "10y"]}, index=["low", "high"]))
    assert answers["annual"]["high"] == model.probability({"a": 120, "b": "10y"}).annual
    assert len(model.probabilities([])) == 0


def test_return_levels(model: limitset.Model, run: Path) -> None:
    assert_same(model.return_levels([10, 50], replicates=20), table(run / "return-levels.csv"))
    assert set(model.return_levels()["of"]) == {"daily"}
    assert list(model.return_levels([10, 50], total=["a", "c"])["flow"]) == list(table(run / "totals.csv")["flow"])


def test_a_fit_with_a_bootstrap_lends_its_intervals(studied: limitset.Model, run: Path) -> None:
    expected = table(run / "return-levels.csv")
    assert list(studied.return_levels()["upper"]) == list(expected["upper"])
    assert list(studied.return_levels(50)["upper"]) == list(expected["upper"][expected["years"] == 50])
    assert studied.return_levels(replicates=0)["upper"].isna().all()
    assert studied.probability({"b": "100y", "a": 150}).annual_interval[1] == pytest.approx(
        table(run / "queries.csv")["annual_upper"][0]
    )
    assert math.isnan(studied.probability({"a": 151}).annual_interval[1])
    assert limitset.load(run).return_levels(50)["upper"].isna().all()


def test_design_flood(studied: limitset.Model, model: limitset.Model, run: Path) -> None:
    [expected] = json.loads((run / "results.json").read_text("utf-8"))["designs"]
    design = model.design(["c", "a"], 100, either=True)
    assert list(design.most_likely) == ["station", "unit", "years", "flow", "lower", "upper", "of"]
    assert dict(zip(design.most_likely["station"], design.most_likely["flow"])) == expected["mostLikely"]
    assert design.curve.to_dict("records") == expected["curve"]
    banded = studied.design(["c", "a"], 100, either=True).curve
    assert list(banded["a_upper"]) == [point["a"] for point in expected["upper"]["curve"]]


def test_scenario_footprint_and_any_result_by_name(model: limitset.Model, run: Path) -> None:
    assert_same(model.scenario({"a": "100y"}), table(run / "scenarios.csv"))
    assert_same(model.footprint(100), table(run / "footprints.csv"))
    assert_same(model.ask("footprints", footprints=100).tables["footprints"], table(run / "footprints.csv"))
    with pytest.raises(limitset.InputError, match="no result called 'floods'; there are queries"):
        model.ask("floods")


def test_events_given_a_flood(model: limitset.Model) -> None:
    events = model.simulate(points=50, given={"a": "100y"}, scale="years")
    assert len(events) == 50 and events["a"].min() > 99.9
    assert events.attrs["probability"] == pytest.approx(model.probability({"a": "100y"}).per_event)


def test_a_long_event_set_arrives_whole(model: limitset.Model, run: Path, tmp_path: Path) -> None:
    command("simulate", run, "--years", 3000, "--above", "0.1x", "--dates", "--seed", 7, "--out", tmp_path / "set.csv")
    events = model.simulate(3000, above="0.1x", dates=True, seed=7)
    assert events.size > 500_000
    # The command's files keep six digits.
    pandas.testing.assert_frame_equal(events, table(tmp_path / "set.csv"), rtol=1e-5)


def test_compare(model: limitset.Model, flows: pandas.DataFrame, folder: Path, tmp_path: Path) -> None:
    (folder / "plain.yaml").write_text("data: {files: flows.csv}\ngraph: {edges: edges.csv}\n")
    command("compare", folder / "plain.yaml", "--families", "gaussian,logistic", "--out", tmp_path)
    comparison = limitset.compare(model, families=["gaussian", "logistic"])
    for name, found in comparison.tables.items():
        assert_same(found, table(tmp_path / f"compare-{name}.csv"))
    assert "logistic" in repr(comparison)
    other = limitset.fit(flows, EDGES, gauge="gaussian")
    assert "thin" in limitset.compare(model, thin=other, families=["gaussian"]).report(tmp_path / "both.html").html


def test_models_pass_to_and_from_the_command(studied: limitset.Model, run: Path, tmp_path: Path) -> None:
    studied.save(tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["model.json"]
    assert (tmp_path / "model.json").read_bytes() == (run / "model.json").read_bytes()
    assert limitset.load(run).probability({"a": 150, "b": "100y"}).annual == table(run / "queries.csv")["annual"][0]


def test_checks_wait_until_they_are_wanted_even_in_a_pickle(flows: pandas.DataFrame, run: Path) -> None:
    kept = pickle.dumps(limitset.fit(flows, EDGES, locations=run.parent / "places.csv"))
    assert b"limit-sets" not in kept and b"</html>" not in kept
    model = pickle.loads(kept)
    model._result["handle"]["id"] = "one that this Java has not seen"
    for name in ("limit-sets", "seasons", "hydrograph", "dependence", "annual-maxima"):
        assert len(model.tables[name]) > 0
        assert_same(model.tables[name], table(run / f"{name}.csv"))
    assert "Footprint" not in repr(model) and set(model.tables["footprints"]["years"]) == {10, 100}
