"""Tables as Java sends them: lists of columns, with numbers as little-endian doubles in base 64."""

from __future__ import annotations

import base64
import struct
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas

Table = Sequence[Mapping[str, Any]]


def frame(*parts: Table) -> pandas.DataFrame:
    """Joins the parts of a table into a data frame."""
    try:
        import pandas
    except ImportError as error:
        raise ImportError("limitset gives its tables as data frames; run 'pip install pandas'") from error
    return pandas.DataFrame({pieces[0]["name"]: _column(pieces) for pieces in zip(*parts)})


def cells(table: Table) -> dict[str, list[Any]]:
    """Returns a table's columns by name, without pandas."""
    return {column["name"]: _cells(column["values"]) for column in table}


def encoded(numbers: Any) -> str:
    """Returns a NumPy array as the values of a column."""
    return base64.b64encode(numbers.astype("<f8").tobytes()).decode()


def _cells(values: Any) -> list[Any]:
    if isinstance(values, str):
        return [number for number, in struct.iter_unpack("<d", base64.b64decode(values))]
    return list(values)


def _column(pieces: Sequence[Mapping[str, Any]]) -> Any:
    import numpy

    kind = pieces[0]["type"]
    if kind in ("text", "names"):
        return [cell if kind == "text" else tuple(cell) for piece in pieces for cell in piece["values"]]
    numbers = numpy.concatenate([numpy.frombuffer(base64.b64decode(piece["values"]), "<f8") for piece in pieces])
    if kind == "number":
        return numbers
    return numbers.astype("int64").astype("datetime64[D]" if kind == "date" else "int64")
