"""Peaks, old floods, covariates and other conditions."""

from __future__ import annotations

from pathlib import Path

import numpy
import pandas
import pytest

import limitset


@pytest.fixture(scope="module")
def peaks() -> pandas.DataFrame:
    """Sixty synthetic years at one station, whose floods grow by 2% a year."""
    years = numpy.arange(1961, 2021)
    flow = (100 + 20 * numpy.random.default_rng(1).gumbel(size=60)) * 1.02 ** (years - 1961)
    return pandas.DataFrame({"station": "007_x", "year": years, "flow": flow})


def test_any_form_of_a_frame_of_peaks_is_its_file(peaks: pandas.DataFrame, tmp_path: Path) -> None:
    peaks.to_csv(tmp_path / "peaks.csv", index=False)
    expected = limitset.fit(peaks=tmp_path / "peaks.csv").return_levels()
    assert set(expected["of"]) == {"peak"} and set(expected["station"]) == {"007_x"}
    wide = peaks.pivot(index="year", columns="station", values="flow")
    dated = peaks.assign(year=pandas.to_datetime(peaks["year"].astype(str) + "-02-01")).rename(columns={"year": "date"})
    cut = peaks.set_axis(range(1500, 1560))  # its index only counts the rows of a longer table
    for form in (peaks, peaks.set_index(["station", "year"]), wide, wide["007_x"].rename_axis(None), dated, cut):
        assert list(limitset.fit(peaks=form).return_levels()["flow"]) == pytest.approx(list(expected["flow"]))


def test_daily_flows_with_peaks_are_answered_in_peaks(flows: pandas.DataFrame) -> None:
    maxima = flows[["a"]].groupby(flows.index.year).max()
    model = limitset.fit(flows[["a", "b"]], peaks=(2 * maxima).rename_axis("year"))
    levels = model.return_levels(2)
    assert list(levels["of"]) == ["peak", "daily"]
    assert levels["flow"][0] == pytest.approx(2 * maxima["a"].median(), rel=0.15)
    assert sorted(model.plot("levels", "a").lines[0].get_ydata()) == pytest.approx(sorted(2 * maxima["a"]))
    assert "events" not in [line.get_label() for line in model.plot("design").lines]


def test_old_floods_and_a_station_s_own_curve(peaks: pandas.DataFrame) -> None:
    own = {"007_x": {"type": "table", "levels": {2: 120, 10: 210, 100: 380}}}
    assert limitset.fit(peaks=peaks, margins={"stations": own}).return_levels(10)["flow"][0] == pytest.approx(210)
    history = [{"station": "007_x", "from": 1900, "to": 1960, "above": 800, "floods": {1910: 2000, 1950: [1500, 1900]}}]
    model = limitset.fit(peaks=peaks, data={"history": history})
    assert model.return_levels(1000)["flow"][0] > 1.2 * limitset.fit(peaks=peaks).return_levels(1000)["flow"][0]
    drawn = {line.get_label(): list(line.get_ydata()) for line in model.plot().lines}
    assert drawn["old floods"] == [2000, 1700]
    assert sorted(drawn["annual maxima"]) == pytest.approx(sorted(peaks["flow"]))
    assert len(model.tables["annual-maxima"]) == 62


def test_a_covariate_and_other_conditions(peaks: pandas.DataFrame) -> None:
    years = pandas.Index(range(1961, 2021))
    warming = pandas.Series((years - 1961) / 50, years, name="global_warming")
    model = limitset.fit(peaks=peaks, covariates=warming, trend={"with": "global_warming"})
    cool, warm = (model.return_levels(10, when={"global_warming": value})["flow"][0] for value in (0, 1))
    assert warm / cool == pytest.approx(1.02**50, rel=0.2)
    with pytest.warns(limitset.LimitsetWarning, match="global_warming"):
        model.return_levels(10, when={"global_warming": 3})


def test_uplift_reaches_every_question(model: limitset.Model) -> None:
    level = model.return_levels(10)["flow"]
    assert list(model.return_levels(10, uplift={"a": 1.5})["flow"]) == pytest.approx(list(level * [1.5, 1, 1]))
    assert model.probability({"a": 1.5 * level[0]}, uplift=1.5).return_period == pytest.approx(10)
    assert model.probabilities([{"exceed": {"a": "10y"}}], uplift=1.5)["return_period"][0] < 8
    design, lifted = (model.design(["a", "b"], 50, uplift=factor).most_likely["flow"] for factor in (None, 1.5))
    assert list(lifted) == pytest.approx(list(1.5 * design), rel=0.01)
    assert list(model.simulate(3, uplift=1.5)["b"]) == pytest.approx(list(1.5 * model.simulate(3)["b"]), rel=1e-4)
    assert model.footprint(10, uplift=1.5)["annual"][0] > model.footprint(10)["annual"][0]
    given = (model.scenario({"a": factor * level[0]}, uplift=factor)["flow"] for factor in (1.5, 1))
    assert list(next(given)) == pytest.approx(list(1.5 * next(given)), rel=0.02)


def test_a_structure_s_life(model: limitset.Model) -> None:
    assert model.probability({"a": "100y"}, life=50).life == pytest.approx(1 - 0.99**50)
    expected = model.return_levels(1 / (1 - 0.9 ** (1 / 50)))["flow"]
    assert list(model.return_levels(life=50, risk=0.1)["flow"]) == pytest.approx(list(expected), rel=1e-4)
