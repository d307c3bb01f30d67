"""The Java process."""

from __future__ import annotations

import contextlib
import json
import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from ._errors import JavaNotFoundError, LimitsetError

_JARS = Path(__file__).resolve().parent / "jars"
_ADVICE = (
    "limitset needs Java 17 or newer. Install it from https://adoptium.net, or with 'conda install openjdk',"
    " 'brew install openjdk' or 'apt install default-jre', and set JAVA_HOME if it is not on the PATH."
)
# Java's own warnings would go to standard output, and a killed Java would leave its performance counters on disk.
_OPTIONS = ["-Xlog:disable", "-Xlog:all=warning:stderr", "-XX:+DisplayVMOutputToStderr", "-XX:-UsePerfData"]


def _settings() -> list[object]:
    return [os.getpid(), *map(os.environ.get, ("JAVA_HOME", "JAVA_OPTS", "LIMITSET_PLUGINS"))]


def _executable() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        cause = f"JAVA_HOME is {home}, which has no bin/java" if home else "there is no java on the PATH"
        raise JavaNotFoundError(f"{cause}. {_ADVICE}")
    return java


def _environment() -> dict[str, str]:
    environment = dict(os.environ)
    # In the C locale Java cannot open files whose names are not ASCII.
    if next(filter(None, map(environment.get, ("LC_ALL", "LC_CTYPE", "LANG"))), "C") in ("C", "POSIX"):
        environment["LC_ALL"] = "C.UTF-8"
    return environment


class Java:
    """A running org.limitset.cli.serve.Server, which takes and gives lines of JSON."""

    def __init__(self) -> None:
        options = [*_OPTIONS, *os.environ.get("JAVA_OPTS", "").split()]
        command = [_executable(), *options, "-cp", str(_JARS / "*"), "org.limitset.cli.serve.Server"]
        self._settings = _settings()
        self._ready = False
        # A pipe would fill up unless a thread emptied it. This file has no name, so it cannot be left behind.
        self._printed = tempfile.TemporaryFile(buffering=0)
        try:
            # In a session of its own, it does not hear a Ctrl-C at an idle prompt.
            self._process = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._printed,
                env=_environment(),
                start_new_session=True,
            )
        except OSError as error:
            self._printed.close()
            raise JavaNotFoundError(f"{command[0]} cannot be run ({error}). {_ADVICE}") from None
        assert self._process.stdin is not None and self._process.stdout is not None
        self._requests, self._replies = self._process.stdin, self._process.stdout

    def usable(self) -> bool:
        """Whether it runs, was started by this process and not before a fork, and has today's settings."""
        return self._settings == _settings() and self._process.poll() is None

    def send(self, request: object) -> None:
        while not self._ready:
            self._ready = "ready" in self.receive()
        # If it has died, the next receive says why.
        with contextlib.suppress(OSError):
            self._requests.write(json.dumps(request).encode() + b"\n")
            self._requests.flush()

    def receive(self) -> dict[str, Any]:
        """Returns the next reply, passing over whatever else an option made Java print."""
        for line in self._replies:
            if line.startswith(b'{"') and line.endswith(b"\n"):
                return dict(json.loads(line))
        status = self._process.wait()
        if not self._ready:
            raise JavaNotFoundError(f"Java did not start. {_ADVICE} It said:\n{self.printed()}")
        raise LimitsetError(f"Java stopped unexpectedly, with status {status}.\n{self.printed()}".strip())

    def printed(self) -> str:
        """Returns what Java and the plugins have printed since this was last asked."""
        self._printed.seek(0)
        text = self._printed.read().decode(errors="replace")
        self._printed.seek(0)
        self._printed.truncate()
        return text

    def stop(self) -> None:
        if self._settings[0] == os.getpid():
            self._process.kill()
            self._process.wait()
        for stream in (self._requests, self._replies, self._printed):
            with contextlib.suppress(OSError):
                stream.close()
