"""Synthetic flows, the command's run of them, and the package's model of them. The package must be installed."""

from __future__ import annotations

import os
import shutil
import subprocess
from pathlib import Path

import pandas
import pytest

import limitset

CHECKOUT = Path(__file__).resolve().parents[3]
JARS = Path(limitset.__file__).parent / "jars" / "*"
EDGES = [("a", "b"), ("b", "c")]


def command(*arguments: object) -> str:
    """Runs the command, from the package's own JARs."""
    java = ["java", *os.environ.get("JAVA_OPTS", "").split(), "-cp", str(JARS), "org.limitset.cli.Main"]
    done = subprocess.run([*java, *map(str, arguments)], capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


def table(path: Path) -> pandas.DataFrame:
    return pandas.read_csv(path, comment="#", float_precision="round_trip")


@pytest.fixture(scope="session")
def folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    made = tmp_path_factory.mktemp("flows")
    shutil.copytree(CHECKOUT / "clients" / "r" / "tests" / "testthat" / "study", made, dirs_exist_ok=True)
    command("synth", "--edges", made / "edges.csv", "--years", 20, "--out", made / "flows.csv")
    return made


@pytest.fixture(scope="session")
def run(folder: Path) -> Path:
    command("run", folder / "study.yaml", "--out", folder / "out")
    return folder / "out"


@pytest.fixture(scope="session")
def flows(folder: Path) -> pandas.DataFrame:
    return table(folder / "flows.csv").astype({"date": "datetime64[ns]"}).set_index("date")


@pytest.fixture(scope="session")
def model(flows: pandas.DataFrame) -> limitset.Model:
    return limitset.fit(flows, EDGES)


@pytest.fixture(scope="session")
def studied(folder: Path) -> limitset.Model:
    return limitset.run(folder / "study.yaml")
