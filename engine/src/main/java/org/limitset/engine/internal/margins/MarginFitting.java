package org.limitset.engine.internal.margins;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.engine.internal.Ranking;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.events.EventExtraction;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.internal.trend.Trend;
import org.limitset.engine.internal.trend.TrendFitter;
import org.limitset.engine.internal.years.AnnualRecords;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.result.Events;
import org.limitset.engine.study.Covariates;
import org.limitset.engine.study.FlowKind;
import org.limitset.engine.study.Study;

/**
 * The way from a study's records to its margins: years, then the trend, then the curves.
 *
 * @param catalogue every plugin
 * @param study what was asked for
 * @param workers the threads to use
 */
public record MarginFitting(Catalogue catalogue, Study study, Workers workers) {
    /** Returns the positions of the stations that have too few events, or too few different flows, for a margin. */
    public int[] sparse(Flows events) {
        int[] once = Ranking.once(events.rows());
        List<Boolean> sparse = workers.map(events.stations().size(), j -> {
            RankedEvents ranks = new RankedEvents(new Ranking(events.column(j)), once, study.tail(), 1);
            return study.scale() == Study.Scale.EXPONENTIAL
                    ? ranks.size == 0
                    : !ranks.hasTail(!Families.areTails(study));
        });
        return IntStream.range(0, sparse.size()).filter(sparse::get).toArray();
    }

    /** Prepares to fit events, given each station's years by its name. */
    public MarginFitter of(Events events, Map<String, AnnualSeries> years, Covariates covariates, boolean peaksAlone) {
        // Dates that give quite another rate of events than the stated one are not real years.
        boolean real = study.events().eventsPerYear().stream()
                .allMatch(rate -> EventExtraction.isCounted(rate, events.flows()));
        Observed observed = observed(events, peaksAlone, name -> {
            AnnualSeries series = Objects.requireNonNull(years.get(name));
            return real || series.of() == FlowKind.PEAK ? series : series.where(year -> !year.gauged());
        });
        Trend trend = TrendFitter.fit(study, events.flows(), observed.series(), covariates, observed::likelihood);
        return new MarginFitter(observed, trend, workers);
    }

    /** Prepares to fit events whose years are known only from themselves. */
    public MarginFitter ofEvents(Events events) {
        return of(events, AnnualRecords.ofEvents(events.flows(), study, workers), Covariates.NONE, false);
    }

    Observed observed(Events events, boolean peaksAlone, Function<String, AnnualSeries> years) {
        Stations stations = new Stations(events.flows());
        Families families = new Families(catalogue, study, stations);
        List<AnnualSeries> series = IntStream.range(0, stations.size())
                .mapToObj(j -> families.stated(j, years.apply(stations.name(j))))
                .toList();
        return new Observed(study, events, series, families, peaksAlone);
    }
}
