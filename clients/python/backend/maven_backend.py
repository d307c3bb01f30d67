"""The build backend (PEP 517), which has Maven build the JARs and packs them with the Python code.

It needs no other package, so that a build works offline.
"""

from __future__ import annotations

import base64
import hashlib
import io
import shutil
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

HERE = Path(__file__).resolve().parents[1]
CHECKOUT = HERE.parents[1]
SOURCES = HERE / "src"
JARS = SOURCES / "limitset" / "jars"
PROJECT = tomllib.loads((HERE / "pyproject.toml").read_text("utf-8"))["project"]
STEM = f"{PROJECT['name']}-{PROJECT['version']}"


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    _build_jars()
    return _wheel(wheel_directory, _files(SOURCES))


def build_editable(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    _build_jars()
    return _wheel(wheel_directory, {"limitset.pth": bytes(SOURCES) + b"\n"})


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    _build_jars()
    files = {name: (HERE / name).read_bytes() for name in ("pyproject.toml", PROJECT["readme"])}
    for folder in ("backend", "src"):
        files.update({f"{folder}/{name}": content for name, content in _files(HERE / folder).items()})
    files["PKG-INFO"] = _metadata()
    with tarfile.open(Path(sdist_directory, f"{STEM}.tar.gz"), "w:gz") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(f"{STEM}/{name}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return f"{STEM}.tar.gz"


def _build_jars() -> None:
    """Builds the JARs anew in a checkout. A source distribution has them already."""
    if not (CHECKOUT / "cli" / "pom.xml").exists():
        if not any(JARS.glob("*.jar")):
            raise SystemExit("error: limitset's Java sources are missing; install from a whole clone, or from a wheel")
        return
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("error: building limitset needs Maven and JDK 17 or newer; install them, or a built wheel")
    package = CHECKOUT / "cli" / "target" / "package"
    for stale in (package, JARS):
        shutil.rmtree(stale, ignore_errors=True)
    command = [maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "cli", "-am", "package"]
    if subprocess.run(command, cwd=CHECKOUT, stdin=subprocess.DEVNULL).returncode != 0:
        raise SystemExit("error: Maven could not build limitset; its messages are above")
    JARS.mkdir()
    for jar in [*package.glob("lib/*.jar"), *package.glob("plugins/*.jar")]:
        shutil.copy(jar, JARS)


def _files(folder: Path) -> dict[str, bytes]:
    paths = (path for path in sorted(folder.rglob("*")) if path.is_file() and "__pycache__" not in path.parts)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def _metadata() -> bytes:
    lines = [
        "Metadata-Version: 2.2",
        f"Name: {PROJECT['name']}",
        f"Version: {PROJECT['version']}",
        f"Summary: {PROJECT['description']}",
        f"Requires-Python: {PROJECT['requires-python']}",
        "Description-Content-Type: text/markdown",
    ]
    lines += [f"Requires-Dist: {needed}" for needed in PROJECT.get("dependencies", [])]
    for extra, packages in PROJECT["optional-dependencies"].items():
        lines += [f"Provides-Extra: {extra}", *(f"Requires-Dist: {needed}; extra == '{extra}'" for needed in packages)]
    return "\n".join([*lines, "", (HERE / PROJECT["readme"]).read_text("utf-8")]).encode()


def _wheel(folder: str, content: dict[str, bytes]) -> str:
    info = f"{STEM}.dist-info"
    files = {
        **content,
        f"{info}/METADATA": _metadata(),
        f"{info}/WHEEL": b"Wheel-Version: 1.0\nGenerator: limitset\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    }
    record = "".join(f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    wheel = f"{STEM}-py3-none-any.whl"
    with zipfile.ZipFile(Path(folder, wheel), "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
