"""Synthetic flows, the command's run of them, and the package's model of them. The package must be installed."""

from __future__ import annotations

import json
import subprocess
from pathlib import Path
from typing import Any

import pandas
import pytest

import limitset

CHECKOUT = Path(__file__).resolve().parents[3]
EDGES = [("a", "b"), ("b", "c")]


def command(*arguments: object) -> str:
    """Runs the command that the checkout last built."""
    launcher = CHECKOUT / "cli" / "target" / "package" / "bin" / "limitset"
    done = subprocess.run([launcher, *map(str, arguments)], capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


def command_json(*arguments: object) -> Any:
    return json.loads(command(*arguments, "--json"))


def table(path: Path) -> pandas.DataFrame:
    return pandas.read_csv(path, comment="#", float_precision="round_trip")


@pytest.fixture(scope="session")
def folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    made = tmp_path_factory.mktemp("flows")
    (made / "edges.csv").write_text("upstream,downstream\na,b\nb,c\n")
    command("synth", "--edges", made / "edges.csv", "--years", 25, "--out", made / "flows.csv")
    return made


@pytest.fixture(scope="session")
def run(folder: Path) -> Path:
    (folder / "study.yaml").write_text("data: {files: flows.csv}\ngraph: {edges: edges.csv}\n")
    command("run", folder / "study.yaml", "--out", folder / "out")
    return folder / "out"


@pytest.fixture(scope="session")
def flows(folder: Path) -> pandas.DataFrame:
    return table(folder / "flows.csv").astype({"date": "datetime64[ns]"}).set_index("date")


@pytest.fixture(scope="session")
def model(flows: pandas.DataFrame) -> limitset.Model:
    return limitset.fit(flows, EDGES)
