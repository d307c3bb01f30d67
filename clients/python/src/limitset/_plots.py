"""Plots of the engine's tables. matplotlib is imported only when one is drawn."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from . import _tables
from ._errors import InputError

if TYPE_CHECKING:
    import pandas
    from matplotlib.axes import Axes

    from ._model import Model

_BLUE, _ORANGE, _INK = "#0072B2", "#D55E00", "#444444"
_MOST_LABELS = 40
_QUANTILES = 0.8, 0.9, 0.99, 0.999, 0.9999


def of_model(model: Model, kind: str, stations: object, years: float, ax: Axes | None) -> Axes:
    """Draws one of a model's plots."""
    given = stations if isinstance(stations, Iterable) and not isinstance(stations, str) else [stations]
    names = [] if stations is None else [str(name) for name in given]
    for name in names:
        if name not in model.stations:
            raise InputError(f"unknown station '{name}'; the model's are in its stations")
    if kind == "levels":
        return _levels(model, names or model.stations[:1], ax)
    if kind == "map":
        return _map(model, names or model.stations, ax)
    if kind not in ("pair", "chi", "design"):
        raise InputError(f"there is no plot '{kind}'; there are levels, pair, chi, design and map")
    if len(names or model.stations) < 2:
        raise InputError(f"the plot '{kind}' needs two stations")
    if kind == "chi":
        return _chi(model, names, ax)
    names = names or next((list(group[:2]) for group in model.parameters()["stations"] if group), model.stations[:2])
    return _pair(model, names, ax) if kind == "pair" else model.design(names, years).plot(ax)


def design(model: Model, points: pandas.DataFrame, conditions: str, ax: Axes | None) -> Axes:
    """Draws a design flood from its table."""
    likeliest = points[points["point"] == 0]
    names = list(likeliest["station"])
    how = "at least one is exceeded" if points["exceeded"][0] == "either" else "exceeded together"
    title = f"Design flood: {how} once in {points['years'][0]:g} years" + _under(conditions)
    if len(likeliest) == len(points):
        ax = _axes(ax, title, "Return period of the station's most likely flow (years)", "")
        ax.barh(range(len(names)), likeliest["station_years"], color=_BLUE)
        ax.set_yticks(range(len(names)), [_text(name) for name in names])
        ax.invert_yaxis()
        return ax
    about = _stations(model).loc[names]
    x, y = (points[(points["station"] == name) & (points["point"] > 0)] for name in names)
    ax = _axes(ax, title, *(_flow_label(about, name) for name in names))
    # The events are daily means, which would mislead beside peaks.
    if "peak" not in set(about["of"]):
        events = _table(model, "events", "events")
        ax.plot(events[names[0]], events[names[1]], ".", color=_INK, alpha=0.5, markersize=4, label="events")
    ax.plot(x["flow"], y["flow"], color=_BLUE, label="design curve")
    if x["lower"].notna().any():
        ax.plot(x["lower"], y["lower"], "--", color=_BLUE, linewidth=1, label="95% interval")
        ax.plot(x["upper"], y["upper"], "--", color=_BLUE, linewidth=1)
        if points["exceeded"][0] == "either":
            # The arms of its interval run far beyond the curve.
            ax.set(xlim=(0, 1.1 * x["flow"].max()), ylim=(0, 1.1 * y["flow"].max()))
    ax.plot(*likeliest["flow"], "D", color=_ORANGE, label="most likely")
    ax.set_ylim(top=1.15 * ax.get_ylim()[1])
    ax.legend(loc="upper center", ncol=2, fontsize="small")
    return ax


def _levels(model: Model, names: list[str], ax: Axes | None) -> Axes:
    if len(names) > 1:
        raise InputError("the plot 'levels' shows one station; draw each on axes of its own")
    curve, maxima = (_table(model, "checks", name) for name in ("return-curves", "annual-maxima"))
    curve, maxima, levels = (t[t["station"] == names[0]] for t in (curve, maxima, model._table("return-levels")))
    if curve.empty:
        raise InputError("return periods need dates, or data={'events_per_year': …}")
    title = "Return levels" + _under(model._part("events")["conditions"])
    ax = _axes(ax, title, "Return period (years)", _flow_label(_stations(model), names[0]))
    old = maxima.reindex(columns=["source"])["source"] == "history"
    ax.plot(maxima["years"][~old], maxima["flow"][~old], "o", color=_INK, markersize=4, label="annual maxima")
    if old.any():
        ax.plot(maxima["years"][old], maxima["flow"][old], "^", color=_INK, fillstyle="none", label="old floods")
    ax.plot(curve["years"], curve["flow"], color=_BLUE, label="model")
    if levels["lower"].notna().any():
        ax.vlines(levels["years"], levels["lower"], levels["upper"], color=_ORANGE, label="95% interval")
    ax.set_xscale("log")
    ax.xaxis.set_major_formatter("{x:,g}")
    ax.legend(loc="upper left")
    return ax


def _pair(model: Model, names: list[str], ax: Axes | None) -> Axes:
    if len(set(names)) != 2 or len(names) != 2:
        raise InputError("the plot 'pair' needs two stations")
    outline = _outline(model, "limit-sets", names)
    if not len(outline):
        raise InputError("a large network has limit sets only for neighbours, and within a study's query")
    events = _table(model, "events", "exponential")
    scaled = events[names] / math.log(len(events))
    ax = _axes(ax, "Events and their limit set", *(f"{name}: exponential value / log n" for name in names))
    ax.plot([0, 1, 1], [1, 1, 0], ":", color=_INK, linewidth=1)
    ax.plot(scaled[names[0]], scaled[names[1]], ".", color=_INK, alpha=0.5, markersize=4, label="events")
    ax.plot(*outline.T, color=_BLUE, label="limit set")
    if "contours" in model._part("checks")["tables"] and len(contour := _outline(model, "contours", names)):
        ax.plot(*contour.T, "--", color=_ORANGE, label="density 1/n")
    top = 1.15 * max(1, scaled.max().max())
    ax.set(xlim=(0, top), ylim=(0, top), aspect="equal")
    ax.legend(loc="upper left", ncol=3, fontsize="small", columnspacing=1)
    return ax


def _chi(model: Model, names: list[str], ax: Axes | None) -> Axes:
    chi = model.chi()
    wanted = set(names) or next(map(set, chi["stations"]), set())
    chi = chi.loc[[set(group) == wanted for group in chi["stations"]]]
    if chi.empty:
        raise InputError(f"the fit has no χ curve for these stations; fit with chi=[{names or model.stations[:2]}]")
    group = chi["stations"].iloc[0]
    shown = ", ".join(group) if len(group) <= 4 else f"{len(group)} stations"
    ax = _axes(ax, f"Tail dependence of {shown}", "Quantile u", "χ(u)")
    ax.set_xscale("logit")
    ax.set_xticks(_QUANTILES, [f"{u:g}" for u in _QUANTILES])
    ax.minorticks_off()
    for column, label, colour, line in (("empirical", "observed", _INK, "o"), ("model", "model", _BLUE, "-")):
        ax.plot(chi["u"], chi[column], line, color=colour, markersize=4, label=label)
        if chi[f"{column}_lower"].notna().any():
            band = chi["u"], chi[f"{column}_lower"], chi[f"{column}_upper"]
            ax.fill_between(*band, color=colour, alpha=0.15, linewidth=0, label=f"{label}, 95% interval")
    ax.set_ylim(-0.02, 1.02)
    ax.legend(loc="lower left" if chi["model"].iloc[0] > 0.5 else "upper right")
    return ax


def _map(model: Model, names: list[str], ax: Axes | None) -> Axes:
    places = _stations(model).loc[names].dropna(subset=["latitude"])
    if places.empty:
        raise InputError("the model has no locations for a map; give them to the fit")
    edges = _table(model, "checks", "graph-edges")
    edges = edges[edges["station_x"].isin(places.index) & edges["station_y"].isin(places.index)]
    ax = _axes(ax, "Stations and their dependence", "Longitude (°E)", "Latitude (°N)")
    from matplotlib.collections import LineCollection

    if len(edges):
        ends = places[["longitude", "latitude"]]
        segments = [ends.loc[[x, y]].to_numpy() for x, y in zip(edges["station_x"], edges["station_y"])]
        styles = ["dashed" if learnt else "solid" for learnt in edges["learnt"]]
        lines = LineCollection(segments, array=edges["chi"], clim=(0, 1), cmap="viridis_r", lw=2.5, linestyles=styles)
        ax.add_collection(lines)
        ax.figure.colorbar(lines, ax=ax, label="χ(0.98) of an edge" + ("; dashed if learnt" * ("dashed" in styles)))
    ax.plot(places["longitude"], places["latitude"], "o", color=_INK, markersize=4)
    if len(places) <= _MOST_LABELS:
        for name, place in places.iterrows():
            at = place["longitude"], place["latitude"]
            ax.annotate(_text(name), at, xytext=(4, 4), textcoords="offset points", fontsize="small")
    ax.margins(0.1)
    ax.set_aspect(1 / math.cos(math.radians(places["latitude"].mean())), adjustable="datalim")
    return ax


def _axes(ax: Axes | None, title: str, x: str, y: str) -> Axes:
    if ax is None:
        try:
            from matplotlib import pyplot
        except ImportError as error:
            raise ImportError("limitset draws with matplotlib; run 'pip install matplotlib'") from error
        ax = pyplot.subplots(layout="constrained")[1]
    ax.set(title=_text(title), xlabel=_text(x), ylabel=_text(y))
    return ax


def _table(model: Model, part: str, name: str) -> pandas.DataFrame:
    tables = model._part(part)["tables"]
    # The checks that an earlier release pickled lack the newer tables.
    return _tables.frame(tables[name] if name in tables else model._request(part, {})["tables"][name])


def _stations(model: Model) -> pandas.DataFrame:
    return _table(model, "events", "stations").set_index("station")


def _outline(model: Model, name: str, names: list[str]) -> Any:
    """Returns the corners of a pair's polygon, in the order of the names."""
    table = _table(model, "checks", name)
    table = table[table["station_x"].isin(names) & table["station_y"].isin(names)]
    return table[["x", "y"] if (table["station_x"] == names[0]).all() else ["y", "x"]].to_numpy()


def _under(conditions: str) -> str:
    return f"\nfor {conditions}" if conditions else ""


def _flow_label(stations: pandas.DataFrame, name: str) -> str:
    about = stations.loc[name]
    what = {"peak": "Peak flow", "daily": "Daily mean flow"}.get(about["of"], "Flow")
    return f"{what} at {about['name'] or name}" + (f" ({about['unit']})" if about["unit"] else "")


def _text(text: Any) -> str:
    """Keeps matplotlib from taking a name for a formula."""
    return str(text).replace("$", r"\$")
