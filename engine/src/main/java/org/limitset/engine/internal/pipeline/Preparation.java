package org.limitset.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.events.DataWarnings;
import org.limitset.engine.internal.events.EventExtraction;
import org.limitset.engine.internal.events.StrayRows;
import org.limitset.engine.internal.events.StudyRows;
import org.limitset.engine.internal.events.TravelTimes;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.TreeLearning;
import org.limitset.engine.internal.margins.MarginFitter;
import org.limitset.engine.internal.margins.MarginFitting;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.screening.Screen;
import org.limitset.engine.internal.years.AnnualRecords;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.result.Events;
import org.limitset.engine.study.BalanceRule;
import org.limitset.engine.study.Design;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Records;
import org.limitset.engine.study.Study;

/**
 * What any model of dependence starts from.
 * @param margins the study's events, with their margins
 * @param graph the study's graph, or the tree that was learnt
 */
record Preparation(Margins margins, BlockGraph graph) {

    /** Takes flows through events and margins to a graph. */
    static Preparation of(MarginFitting fitting, Records records, Flows flows, Consumer<String> warnings) {
        Study study = fitting.study();
        Workers workers = fitting.workers();
        boolean daily = flows.isDaily();
        Flows own = StudyRows.of(flows, study, warnings);
        Flows selected = daily ? StrayRows.without(own, warnings) : own;
        if (selected.stations().size() > 1 && study.graph().isEmpty() && !study.learnsTree()) {
            throw new InputException("graph is empty; give it edges or cliques, or 'learn: tree'");
        }
        DataWarnings.negativeFlows(selected, warnings);
        if (study.scale() == Study.Scale.ORIGINAL) {
            Screen.of(selected, workers).warnings().forEach(warnings);
        }
        Attempt attempt = Attempt.unshifted(new EventExtraction(flows, selected, study, workers, warnings), fitting);
        Flows kept = selected;
        if (study.gaps() == Study.Gaps.KEEP
                && attempt.sparse.length > 0
                && attempt.sparse.length < selected.stations().size()) {
            kept = without(attempt.sparse, selected, study, warnings);
            attempt = Attempt.unshifted(new EventExtraction(flows, kept, study, workers, warnings), fitting);
        }
        Map<String, AnnualSeries> years = study.scale() == Study.Scale.ORIGINAL
                ? new AnnualRecords(kept, daily, records.peaks(), study).series(workers, warnings)
                : AnnualRecords.ofEvents(attempt.events.flows(), study, workers);
        Function<Attempt, MarginFitter> fitter = made -> fitting.of(made.events, years, records.covariates(), false);
        EventExtraction extraction = attempt.extraction;
        Stations stations = new Stations(extraction.rows());
        Attempt unshifted = attempt;
        BlockGraph graph = graph(study, stations, () -> learntFrom(fitter.apply(unshifted), study), workers);
        graph.warnOfParts(stations, warnings);
        List<String> ofLags = new ArrayList<>();
        if (extraction.matchesPeaks() && (daily || study.lags() == Study.Lags.NONE)) {
            TravelTimes times = new TravelTimes(extraction.rows(), graph.cliques(), workers);
            times.warn(study, ofLags::add);
            int[] lags = times.lags();
            if (study.lags() == Study.Lags.AUTO && Arrays.stream(lags).anyMatch(lag -> lag != 0)) {
                Attempt shifted = new Attempt(extraction, lags, fitting);
                // Shifting moves a few events, which must not cost a station that had just enough.
                attempt = shifted.sparse.length == 0 ? shifted : attempt;
            }
        }
        attempt.warnings.forEach(warnings);

        Margins margins = fitter.apply(attempt).fit(warnings);
        // An edge that joins two parts is expected to be weak.
        BlockGraph meant = study.graph().isEmpty() ? graph : BlockGraph.of(stations, study.graph());
        DataWarnings.weakEdges(attempt.events.flows(), margins.exponential(), meant.cliques(), warnings);
        ofLags.forEach(warnings);
        return new Preparation(margins, graph);
    }

    private static BlockGraph graph(Study study, Stations stations, Supplier<Points> events, Workers workers) {
        DoubleUnaryOperator measure = Pipeline.method(study).measure(study);
        if (study.graph().isEmpty()) {
            return TreeLearning.learn(events.get(), measure, workers);
        }
        BlockGraph given = BlockGraph.of(stations, study.graph());
        return study.get(Keys.PARTS) == Study.Parts.LINKED ? TreeLearning.join(given, events, measure, workers) : given;
    }

    /** The default's curves take events by their ranks, so a tree need not wait for their fit. */
    private static Points learntFrom(MarginFitter fitter, Study study) {
        return study.get(Keys.MARGINS).type().equals(Study.AUTO)
                ? fitter.ranked()
                : fitter.fit(repeated -> {}).exponential();
    }

    /** Leaves out the stations with too few data, but for those that the study names, which will be refused. */
    private static Flows without(int[] sparse, Flows selected, Study study, Consumer<String> warnings) {
        Stations stations = new Stations(selected);
        Set<String> named = named(study);
        List<String> leftOut = stations.names(sparse).stream()
                .filter(name -> !named.contains(name))
                .toList();
        if (!leftOut.isEmpty()) {
            warnings.accept("left out for too few data, since a tail needs 10 events with 3 different flows above "
                    + "margins.tail (about four years of days): " + Stations.listed(leftOut));
        }
        return selected.only(IntStream.range(0, stations.size())
                .filter(j -> !leftOut.contains(stations.name(j)))
                .toArray());
    }

    static Set<String> named(Study study) {
        return Stream.<Stream<? extends Collection<String>>>of(
                        Stream.of(study.stations(), study.get(Keys.OWN_MARGINS).keySet()),
                        study.get(Keys.HISTORY).stream().map(period -> List.of(period.station())),
                        study.find(Keys.UPLIFT).stream()
                                .map(uplift -> uplift.stations().keySet()),
                        study.graph().stream(),
                        study.gauges().keySet().stream(),
                        study.events().balance().stream().map(BalanceRule::upstream),
                        study.events().balance().stream().map(rule -> List.of(rule.downstream())),
                        study.queries().stream().map(Query::stations),
                        study.totals().stream(),
                        study.designs().stream().map(Design::stations),
                        study.scenarios().stream()
                                .map(scenario -> scenario.given().keySet()),
                        study.chi().orElse(List.of()).stream())
                .flatMap(groups -> groups.flatMap(Collection::stream))
                .collect(Collectors.toSet());
    }

    /** Events under some lags. The graph needs events and the lags need the graph, so there may be several. */
    private static final class Attempt {
        final List<String> warnings = new ArrayList<>();
        final EventExtraction extraction;
        final Events events;
        final int[] sparse;

        Attempt(EventExtraction extraction, int[] lags, MarginFitting fitting) {
            this.extraction = extraction;
            this.events = extraction.events(lags, warnings::add);
            this.sparse = fitting.sparse(events.flows());
        }

        static Attempt unshifted(EventExtraction extraction, MarginFitting fitting) {
            return new Attempt(extraction, new int[extraction.rows().stations().size()], fitting);
        }
    }
}
