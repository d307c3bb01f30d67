package org.limitset.io.internal.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.engine.Model;
import org.limitset.engine.Replicates;
import org.limitset.engine.result.Draws;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.Design;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.model.Provenance;

/**
 * All that a run found.
 *
 * @param results the answers to all that the study asks
 * @param flows the data as they were read
 * @param provenance what it was made from
 * @param warnings those of the readers, the model, the answers and the bootstrap
 */
public record Outcome(Results results, Flows flows, Provenance provenance, List<String> warnings) {
    static final String REPLICATES = "replicates";

    /** Gathers every warning after those of the readers. */
    public static Outcome of(Results results, Flows flows, Provenance provenance, List<String> ofReaders) {
        Model model = results.model();
        List<String> all = Stream.of(ofReaders, model.warnings(), results.warnings())
                .flatMap(List::stream)
                .toList();
        return new Outcome(results, flows, provenance, all);
    }

    public Model model() {
        return results.model();
    }

    /** Returns every table of estimates, as in the CSV files. */
    public List<Table> tables() {
        return Stream.concat(results.tables().stream(), results.replicates().map(this::replicates).stream())
                .toList();
    }

    /** The gauges' parameters and the queries come before the reason for any failure, and the rest after. */
    private Table replicates(Replicates<?> all) {
        List<Result.Named> numbers = Stream.concat(Stream.of("fit", "queries"), results.byName().keySet().stream())
                .distinct()
                .flatMap(name -> results.get(name).numbers().stream())
                .sorted(Comparator.comparing(number -> !number.leading()))
                .toList();
        int failure = 1 + (int) numbers.stream().filter(Result.Named::leading).count();

        List<String> headings = new ArrayList<>(List.of("replicate"));
        List<IntFunction<Object>> columns = new ArrayList<>(List.of(i -> i + 1));
        numbers.forEach(number -> number.figure().draws().map(Draws::values).ifPresent(values -> {
            headings.add(number.name());
            columns.add(i -> values[i]);
        }));
        headings.add(failure, "failure");
        columns.add(failure, i -> all.failures().getOrDefault(i, ""));
        return new Table(
                REPLICATES,
                headings,
                IntStream.range(0, all.count())
                        .mapToObj(i ->
                                columns.stream().map(column -> column.apply(i)).toList())
                        .toList());
    }

    /** Returns the stations that a study's queries, designs, scenarios and totals name. */
    public static List<String> stationsAskedAbout(Study study) {
        return Stream.<Stream<? extends Collection<String>>>of(
                        study.queries().stream().map(Query::stations),
                        study.designs().stream().map(Design::stations),
                        study.scenarios().stream()
                                .map(scenario -> scenario.given().keySet()),
                        study.totals().stream())
                .flatMap(groups -> groups.flatMap(Collection::stream))
                .distinct()
                .toList();
    }
}
