package org.limitset.engine.internal.margins;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.limitset.api.State;
import org.limitset.engine.internal.trend.Trend;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.ShapePrior;
import org.limitset.engine.result.Snapshot;

/** Margins as a saved model stores them, and back. */
public final class MarginState {
    private MarginState() {}

    /** Returns the trend, and each station's years, curve and law. */
    public static State of(Margins margins) {
        Map<String, State> stations = new LinkedHashMap<>();
        for (StationMargin margin : margins.fit.margins()) {
            State state = State.EMPTY
                    .with("series", margins.series(margin.record.position).state())
                    .with("curve", margin.curve.state());
            stations.put(
                    margin.record.station(),
                    margin.law instanceof MeasuredLaw law ? state.with("law", law.state()) : state);
        }
        return State.EMPTY
                .with("peaksAlone", margins.peaksAlone() ? 1 : 0)
                .with("trend", margins.fit.trend().state())
                .with("stations", State.of(stations));
    }

    /** Returns the prior that pooled tails share, which a snapshot also holds apart. */
    public static Optional<ShapePrior> prior(State state) {
        return state.part("stations").names().stream()
                .map(name -> state.part("stations").part(name).part("curve"))
                .filter(curve -> curve.has("priorMean"))
                .findFirst()
                .map(curve -> new ShapePrior(curve.number("priorMean"), curve.number("priorSpread")));
    }

    /** Returns the margins of a snapshot. Only one that a program made without their state is fitted again. */
    public static Margins restore(MarginFitting fitting, Snapshot snapshot) {
        State state = snapshot.state();
        State stations = state.part("stations");
        if (stations.names().isEmpty()) {
            MarginFitter fitter = fitting.ofEvents(snapshot.events());
            return Families.areTails(fitting.study()) || fitter.observed.isExponential()
                    ? fitter.restore(migrated(snapshot))
                    : fitter.fit(known -> {});
        }
        Observed observed = fitting.observed(
                snapshot.events(),
                state.number("peaksAlone") == 1,
                name -> AnnualSeries.of(stations.part(name).part("series")));
        Trend trend = Trend.of(fitting.study(), observed.stations(), state.part("trend"));
        return new MarginFitter(observed, trend, fitting.workers()).restore(stations);
    }

    /** Formats 1 and 2 stored generalised Pareto tails, and their prior if they were pooled. */
    private static State migrated(Snapshot snapshot) {
        State shared = snapshot.prior()
                .map(prior -> State.EMPTY.with("priorMean", prior.mean()).with("priorSpread", prior.spread()))
                .orElse(State.EMPTY);
        Map<String, State> stations = new LinkedHashMap<>();
        for (MarginFit fit : snapshot.margins()) {
            stations.put(
                    fit.station(),
                    State.EMPTY.with("curve", shared.with("scale", fit.scale()).with("shape", fit.shape())));
        }
        return State.of(stations);
    }
}
