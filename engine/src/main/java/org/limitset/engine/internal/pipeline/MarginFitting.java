package org.limitset.engine.internal.pipeline;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limitset.api.Peaks;
import org.limitset.api.State;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.events.EventExtraction;
import org.limitset.engine.internal.margins.Families;
import org.limitset.engine.internal.margins.MarginFitter;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.internal.trend.Trend;
import org.limitset.engine.internal.trend.TrendFitter;
import org.limitset.engine.internal.years.AnnualRecords;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.Snapshot;
import org.limitset.engine.study.Covariates;
import org.limitset.engine.study.FlowKind;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Study;

/**
 * The way from a study's records to its margins: years, then the trend, then the curves.
 *
 * @param catalogue every plugin
 * @param study what was asked for
 * @param workers the threads to use
 */
record MarginFitting(Catalogue catalogue, Study study, Workers workers) {

    /** Prepares to fit events, given each station's years by its name. */
    MarginFitter of(Events events, Map<String, AnnualSeries> years, Covariates covariates, boolean peaksAlone) {
        List<LocalDate> dates = events.flows().dates();
        // Dates that give quite another rate of events than the stated one are not real years.
        boolean real = study.events().eventsPerYear().stream()
                .allMatch(rate -> EventExtraction.isCounted(rate, events.flows()));
        MarginFitter.Observed observed = observed(
                events,
                name -> {
                    AnnualSeries series = Objects.requireNonNull(years.get(name));
                    return real || series.of() == FlowKind.PEAK
                            ? series
                            : series.with(series.years().stream()
                                    .filter(year -> !year.gauged())
                                    .toList());
                },
                peaksAlone);
        List<Integer> calendar = dates.isEmpty()
                ? List.of()
                : List.of(dates.get(0).getYear(), dates.get(dates.size() - 1).getYear());
        return new MarginFitter(
                observed,
                TrendFitter.fit(
                        study,
                        new Stations(events.flows()),
                        observed.series(),
                        covariates,
                        calendar,
                        observed::likelihood),
                workers);
    }

    /** Returns the margins of a snapshot. */
    Margins restore(Snapshot snapshot) {
        Events events = snapshot.events();
        State state = snapshot.state();
        if (state.part("stations").names().isEmpty()) {
            MarginFitter fitter = ofEvents(events);
            boolean tails = study.get(Keys.MARGINS)
                    .type()
                    .equalsIgnoreCase(study.marginMethod().name());
            return tails || study.scale() == Study.Scale.EXPONENTIAL
                    ? fitter.restore(migrated(snapshot))
                    : fitter.fit(known -> {});
        }
        MarginFitter.Observed observed = observed(
                events,
                name -> AnnualSeries.of(state.part("stations").part(name).part("series")),
                state.number("peaksAlone") == 1);
        return new MarginFitter(observed, Trend.of(study, new Stations(events.flows()), state.part("trend")), workers)
                .restore(state.part("stations"));
    }

    /** Prepares to fit events whose years are known only from themselves. */
    MarginFitter ofEvents(Events events) {
        return of(
                events,
                new AnnualRecords(events.flows(), false, Peaks.NONE, study).series(workers, known -> {}),
                Covariates.NONE,
                false);
    }

    /** Formats 1 and 2 stored generalised Pareto tails, and their prior if they were pooled. */
    private static State migrated(Snapshot snapshot) {
        Map<String, State> stations = new LinkedHashMap<>();
        for (MarginFit fit : snapshot.margins()) {
            State tail = State.EMPTY.with("scale", fit.scale()).with("shape", fit.shape());
            stations.put(
                    fit.station(),
                    State.EMPTY.with(
                            "curve",
                            snapshot.prior()
                                    .map(prior ->
                                            tail.with("priorMean", prior.mean()).with("priorSpread", prior.spread()))
                                    .orElse(tail)));
        }
        return State.of(stations);
    }

    private MarginFitter.Observed observed(Events events, Function<String, AnnualSeries> years, boolean peaksAlone) {
        Stations stations = new Stations(events.flows());
        Families families = new Families(catalogue, study, stations);
        return new MarginFitter.Observed(
                study,
                events,
                IntStream.range(0, stations.size())
                        .mapToObj(j -> families.stated(j, years.apply(stations.name(j))))
                        .toList(),
                families,
                peaksAlone);
    }
}
