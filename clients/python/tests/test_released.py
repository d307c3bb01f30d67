"""What the first release of this package exported and pickled. Neither the list nor the pickle is ever made again."""

from __future__ import annotations

import importlib.metadata
import inspect
import lzma
import operator
import pickle
from pathlib import Path

import pytest

import limitset

# Each name, with its arguments; those after a star are given by keyword.
RELEASED = {
    "read": "paths * plugins options",
    "fit": "flows edges * plugins threads study_keys",
    "load": "path * plugins threads",
    "compare": "models * families named",
    "Model.parameters": "self",
    "Model.chi": "self",
    "Model.probability": "self exceed * below given at_least total replicates",
    "Model.probabilities": "self queries * replicates",
    "Model.return_levels": "self years * total replicates",
    "Model.design": "self stations years * either replicates",
    "Model.scenario": "self given",
    "Model.footprint": "self years",
    "Model.simulate": "self years * above points given seed",
    "Model.report": "self path",
    "Model.save": "self path",
    "Comparison.report": "self path",
    "Report": "text path",
    "Report.open": "self",
}
PROPERTIES = "Model.stations Model.tables Answer.levels DesignFlood.most_likely DesignFlood.curve Comparison.tables"
ERRORS = "InputError JavaNotFoundError LimitsetError LimitsetWarning"
ANSWER = (
    "question per_event annual return_period per_event_interval annual_interval return_period_interval"
    " check_per_event check_return_period warnings"
)


@pytest.fixture(scope="module")
def old() -> limitset.Model:
    """Twelve synthetic years at a, b and c, fitted with a query, a design and 20 replicates."""
    model = pickle.loads(lzma.decompress(Path(__file__).with_name("released-model.pickle.xz").read_bytes()))
    assert isinstance(model, limitset.Model)
    return model


def test_names_and_arguments(old: limitset.Model) -> None:
    for name, arguments in RELEASED.items():
        now = list(inspect.signature(operator.attrgetter(name)(limitset)).parameters)
        placed = arguments.partition("*")[0].split()
        assert now[:len(placed)] == placed and set(arguments.split()) - {"*"} <= set(now), name
    assert all(isinstance(operator.attrgetter(name)(limitset), property) for name in PROPERTIES.split())
    assert {name.split(".")[0] for name in [*RELEASED, *PROPERTIES.split(), *ERRORS.split()]} <= set(limitset.__all__)
    assert set(ANSWER.split()) <= set(vars(old.probability({"a": "2y"})))


def test_the_version_is_the_installed_one() -> None:
    assert limitset.__version__ == importlib.metadata.version("limitset")


def test_a_pickled_model_opens_whole(old: limitset.Model, tmp_path: Path) -> None:
    assert "60.6 [27.4 to 110] years" in repr(old) and old.warnings == []
    tables = old.tables
    assert len(tables) == 27 and old.return_levels().equals(tables["return-levels"])
    assert "</html>" in old.report(tmp_path / "report.html").html
    answer = old.probability({"a": "10y", "c": "10y"}, replicates=0)
    assert answer.return_period == pytest.approx(tables["queries"]["return_period"][0], rel=0.01)
    design = old.design(["a", "b"], 50, replicates=0).most_likely
    assert list(design["flow"]) == pytest.approx(list(tables["designs"]["flow"][:2]), rel=0.01)
    levels = tables["return-levels"].query("years == 100")
    assert list(old.return_levels(100)["upper"]) == pytest.approx(list(levels["upper"]), rel=0.01)
    assert set(old.simulate(2)["year"]) == {1, 2}


def test_a_pickled_model_draws_all_but_its_map(old: limitset.Model) -> None:
    for kind in ("levels", "pair", "chi", "design"):
        assert len(old.plot(kind).lines) >= 2
    with pytest.raises(limitset.InputError, match="no locations"):
        old.plot("map")
