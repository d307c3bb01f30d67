package org.limitset.cli.serve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.results.Figure;
import org.limitset.io.internal.results.Finding;
import org.limitset.io.internal.results.Floods;
import org.limitset.io.internal.results.ResultTables;

/** The answers whose data frames differ from the command's CSV files. */
final class AnswerTables {
    private AnswerTables() {}

    /** Returns queries.csv, with each answer's warnings as the lines of one more cell. */
    static Table queries(List<Finding> findings) {
        Table table = ResultTables.queries(findings);
        return new Table(
                table.name(),
                with(table.columns(), "warnings"),
                IntStream.range(0, findings.size())
                        .mapToObj(q -> with(
                                table.rows().get(q),
                                String.join("\n", findings.get(q).answer().warnings())))
                        .toList());
    }

    /** Returns the first design's most likely point, with a row per station. */
    static Table mostLikely(Floods floods) {
        List<List<Object>> rows = new ArrayList<>();
        for (ReturnLevel level : floods.points(0).get(0)) {
            Figure flow = floods.flow(0, 0, rows.size());
            rows.add(List.of(
                    level.station(),
                    floods.unit(level.station()),
                    level.years(),
                    flow.estimate(),
                    flow.lower(),
                    flow.upper()));
        }
        return new Table("most-likely", List.of("station", "unit", "years", "flow", "lower", "upper"), rows);
    }

    /** Returns the first design's curve, with a column per station, so that it can be plotted as it is. */
    static Table curve(Floods floods) {
        List<String> stations = floods.designs().get(0).design().stations();
        int cells = floods.bootstrap().isPresent() ? 3 : 1;
        return new Table(
                "curve",
                stations.stream()
                        .flatMap(name -> Stream.of(name, name + "_lower", name + "_upper")
                                .limit(cells))
                        .toList(),
                IntStream.range(1, floods.points(0).size())
                        .mapToObj(point -> IntStream.range(0, stations.size())
                                .mapToObj(j -> floods.flow(0, point, j))
                                .flatMap(flow -> Stream.<Object>of(flow.estimate(), flow.lower(), flow.upper())
                                        .limit(cells))
                                .toList())
                        .toList());
    }

    private static <T> List<T> with(List<T> items, T last) {
        return Stream.concat(items.stream(), Stream.of(last)).toList();
    }
}
