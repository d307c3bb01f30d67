"""Reports, in a browser or a notebook."""

from __future__ import annotations

import atexit
import html
import os
import pathlib
import shutil
import tempfile
import uuid
import webbrowser

from ._flows import Path
from ._session import in_notebook


class Report:
    """A page of HTML that needs no other file. As the value of a notebook's cell, it shows inline.

    Attributes:
        html: Its text.
        path: The file that holds it, if any.
    """

    def __init__(self, text: str, path: Path | None = None) -> None:
        self.html = text
        self.path = None if path is None else write(text, path)

    def open(self) -> None:
        """Opens it in a browser. Unless it has a file, that takes a temporary one, which goes when Python ends."""
        if self.path is None:
            folder = tempfile.mkdtemp(prefix="limitset-")
            atexit.register(shutil.rmtree, folder, ignore_errors=True)
            self.path = write(self.html, os.path.join(folder, "report.html"))
        webbrowser.open(self.path.as_uri())

    def __repr__(self) -> str:
        return "<limitset report>" if self.path is None else f"<limitset report in {self.path}>"

    def _repr_html_(self) -> str:
        # A frame keeps the report's styles and scripts apart from the notebook's, and the base keeps its links inside.
        page = html.escape(self.html.replace("<head>", '<head><base href="about:srcdoc">', 1))
        return f'<iframe srcdoc="{page}" style="width: 100%; height: 800px; border: 0"></iframe>'


def shown(text: str, path: Path | None) -> Report:
    """Writes a report to a path, or else opens it unless a notebook will show it."""
    report = Report(text, path)
    if path is None and not in_notebook():
        report.open()
    return report


def write(text: str, path: Path) -> pathlib.Path:
    """Writes a file whole or not at all."""
    target = pathlib.Path(path).expanduser().resolve()
    aside = target.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        aside.write_bytes(text.encode())
        aside.replace(target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(target)) from None
    finally:
        aside.unlink(missing_ok=True)
    return target
