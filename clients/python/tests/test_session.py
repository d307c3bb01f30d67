"""The Java process, and what reaches the user from it."""

from __future__ import annotations

import html
import multiprocessing
import os
import pickle
import re
import runpy
import signal
import subprocess
import sys
import threading
import types
import warnings
import webbrowser
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas
import pytest
from conftest import CHECKOUT

import limitset

LEVELS = {"a": "10y", "b": "10y"}
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="finds processes in /proc")


def children(pid: int) -> list[int]:
    return [int(child) for task in Path(f"/proc/{pid}/task").glob("*/children") for child in task.read_text().split()]


def annual(model: limitset.Model) -> float:
    return model.probability(LEVELS).annual


def test_warnings_point_at_the_caller_and_may_be_errors(flows: pandas.DataFrame, model: limitset.Model) -> None:
    before = annual(model)
    marked = flows.assign(a=flows["a"].where(flows.index != "1990-01-01", -999))
    with pytest.warns(limitset.LimitsetWarning, match="negative") as caught:
        limitset.fit(marked)
    assert {warning.filename for warning in caught} == {__file__}
    with warnings.catch_warnings(), pytest.raises(limitset.LimitsetWarning):
        warnings.simplefilter("error")
        limitset.fit(marked)
    assert annual(model) == before


def test_the_warnings_of_many_queries_are_one(model: limitset.Model) -> None:
    with pytest.warns(limitset.LimitsetWarning) as caught:
        answers = model.probabilities([{"exceed": {"a": f"{x}x", "c": f"{x}x"}} for x in range(25, 30)])
    assert len(caught) == 1
    assert all(answers["warnings"])


@on_linux
def test_one_process_answers_a_loop_and_another_takes_over(model: limitset.Model) -> None:
    before = annual(model)
    [java] = children(os.getpid())
    assert {annual(model) for _ in range(20)} == {before}
    assert children(os.getpid()) == [java]
    os.kill(java, signal.SIGKILL)
    os.waitid(os.P_PID, java, os.WEXITED | os.WNOWAIT)
    assert annual(pickle.loads(pickle.dumps(model))) == before


@on_linux
def test_a_fork_gets_its_own_process_even_while_another_thread_is_in_a_call(model: limitset.Model) -> None:
    before = annual(model)
    [java] = children(os.getpid())
    os.kill(java, signal.SIGSTOP)
    waiting = threading.Thread(target=annual, args=[model])
    try:
        waiting.start()
        waiting.join(0.2)
        with multiprocessing.get_context("fork").Pool(1) as pool:
            assert pool.apply_async(annual, [model]).get(120) == before
        assert waiting.is_alive()
    finally:
        os.kill(java, signal.SIGCONT)
        waiting.join()
    assert annual(model) == before
    assert children(os.getpid()) == [java]


@pytest.fixture
def keyboard() -> Iterator[None]:
    """Lets Ctrl-C through as in a terminal. A background job inherits an order to ignore it."""
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, inherited)


@on_linux
@pytest.mark.usefixtures("keyboard")
def test_long_work_shows_progress_and_can_be_interrupted(
    model: limitset.Model, monkeypatch: pytest.MonkeyPatch
) -> None:
    shown: list[str] = []

    def interrupt(text: str) -> None:
        shown.append(text)
        if "bootstrap" in text:
            signal.raise_signal(signal.SIGINT)

    before = annual(model)
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(sys, "stderr", types.SimpleNamespace(isatty=lambda: True, write=interrupt, flush=lambda: None))
        model.probability(LEVELS, replicates=100_000)
    assert re.search(r"limitset: bootstrap [\d,]+ of 100,000", "".join(shown))
    assert children(os.getpid()) == []
    assert annual(model) == before


@on_linux
def test_a_killed_python_leaves_nothing_behind(run: Path, tmp_path: Path) -> None:
    script = (
        "import limitset, sys; model = limitset.load(sys.argv[1]); sys.stderr.isatty = lambda: True;"
        "model.probability({'a': '9y', 'b': '9y'}, replicates=100000)"
    )
    environment = {**os.environ, "TMPDIR": str(tmp_path), "JAVA_OPTS": f"-Djava.io.tmpdir={tmp_path}"}
    with subprocess.Popen([sys.executable, "-c", script, run], stderr=subprocess.PIPE, env=environment, text=True) as p:
        assert p.stderr is not None and any("of 100,000" in line for line in p.stderr)
        [java] = children(p.pid)
        # This reaches its end only when Java has exited.
        with open(f"/proc/{java}/fd/1", "rb") as replies:
            p.kill()
            replies.read()
    assert list(tmp_path.iterdir()) == []


def test_without_java_it_says_how_to_get_it(run: Path, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(limitset.JavaNotFoundError, match="has no bin/java.*Java 17 or newer.*adoptium"):
        limitset.load(run)
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin" / "java").write_text("#!/bin/sh\necho UnsupportedClassVersionError >&2; exit 1")
    (tmp_path / "bin" / "java").chmod(0o755)
    with pytest.raises(limitset.JavaNotFoundError, match="(?s)Java 17 or newer.*UnsupportedClassVersionError"):
        limitset.load(run)


def test_probabilities_need_no_pandas(folder: Path, model: limitset.Model) -> None:
    script = (
        "import sys; sys.modules['pandas'] = sys.modules['numpy'] = None; import limitset;"
        f"print(limitset.fit('flows.csv', 'edges.csv').probability({LEVELS}).annual)"
    )
    assert float(subprocess.check_output([sys.executable, "-c", script], cwd=folder)) == annual(model)


def test_the_report_opens_or_shows_inline(model: limitset.Model, run: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    opened: list[str] = []
    monkeypatch.setattr(webbrowser, "open", opened.append)
    report = limitset.load(run).report()
    assert report.path is not None and opened == [report.path.as_uri()]
    assert "</html>" in report.path.read_text("utf-8")
    shell = types.SimpleNamespace(kernel=object())
    ipython: Any = types.SimpleNamespace(get_ipython=lambda: shell)
    monkeypatch.setitem(sys.modules, "IPython", ipython)
    inline = model.report()
    assert len(opened) == 1
    before, after = html.unescape(inline._repr_html_().split('"')[1]).split('<base href="about:srcdoc">')
    assert before + after == inline.html


@pytest.mark.parametrize("page", ["docs/clients.md", "README.md"])
def test_the_manual_runs(page: str, folder: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(folder)
    blocks = re.findall(r"(?s)```python\n(.*?)```", (CHECKOUT / page).read_text("utf-8"))
    assert blocks
    for block in blocks:
        exec(block, {})


def test_the_worked_example(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    names = runpy.run_path(str(CHECKOUT / "clients" / "python" / "examples" / "design_flood.py"))
    point = names["design"].most_likely.set_index("station")["flow"]
    assert names["model"].probability(point).return_period == pytest.approx(100, rel=0.02)
    assert (tmp_path / "design-flood.png").read_bytes().startswith(b"\x89PNG")
