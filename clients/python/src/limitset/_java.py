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
    return [os.environ.get(name) for name in ("JAVA_HOME", "JAVA_OPTS", "LIMITSET_PLUGINS")]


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
        self._arrived = bytearray()
        # A pipe would fill up unless a thread emptied it. This file has no name, so it cannot be left behind.
        self._printed = tempfile.TemporaryFile(buffering=0)
        try:
            # In a session of its own, it does not hear a Ctrl-C at an idle prompt. A buffered pipe has a lock, which a
            # fork could copy while another thread holds it.
            self._process = subprocess.Popen(
                command,
                bufsize=0,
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
        """Whether it runs, and has today's settings."""
        return self._settings == _settings() and self._process.poll() is None

    def send(self, request: object) -> None:
        while not self._ready:
            self._ready = "ready" in self.receive()
        # If it has died, the next receive says why.
        with contextlib.suppress(OSError):
            unsent = memoryview(json.dumps(request).encode() + b"\n")
            while unsent:
                unsent = unsent[self._requests.write(unsent):]

    def receive(self) -> dict[str, Any]:
        """Returns the next reply, passing over whatever else an option made Java print."""
        while line := self._line():
            if line.startswith(b'{"'):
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
        self._process.kill()
        self._process.wait()
        self._close()

    def disown(self) -> None:
        """Lets go of it in a forked child, since it is the parent's."""
        self._process.returncode = 0
        self._close()

    def _close(self) -> None:
        for stream in (self._requests, self._replies, self._printed):
            with contextlib.suppress(OSError):
                stream.close()

    def _line(self) -> bytes:
        """Returns the next whole line, or nothing once Java has ended."""
        searched = 0
        while not (end := self._arrived.find(b"\n", searched) + 1):
            searched = len(self._arrived)
            self._arrived += self._replies.read(1 << 16)
            if len(self._arrived) == searched:
                return b""
        line = bytes(self._arrived[:end])
        del self._arrived[:end]
        return line
