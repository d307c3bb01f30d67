package org.limitset.cli.report;

import java.util.List;
import java.util.stream.Stream;
import org.limitset.io.internal.results.Words;

/** A sweep across τ in words and as a table. */
final class SweepText {
    private SweepText() {}

    /** Names the quantity of some rows. */
    static String label(Frame series) {
        String name = series.text("name");
        return switch (series.text("quantity")) {
            case "fit" -> name.equals("ks_distance") ? "KS distance" : name;
            case "parameter" -> series.text("stations").isEmpty() ? "shape a" : name + " of " + series.text("stations");
            default -> name;
        };
    }

    /** Returns a sentence for each refit that failed or chose another family, and for all that was left out. */
    static List<String> remarks(Frame sweep) {
        return sweep.where("quantity", "failed", "family", "omitted")
                .each()
                .map(row -> switch (row.text("quantity")) {
                    case "failed" -> "No result at tau " + row.text("tau") + ": " + row.text("note") + ".";
                    case "family" ->
                        "At tau " + row.text("tau") + " the fit chose another family, " + row.text("note")
                                + ", whose parameters are not shown.";
                    default -> "Left out: " + row.text("note") + "; run --across-tau and compare refit everything.";
                })
                .toList();
    }

    /** Returns a row per quantity and a column per level. Answers are probabilities per event. */
    static TextTable table(Frame sweep) {
        Frame results = sweep.where("quantity", "fit", "parameter", "query");
        List<String> levels =
                results.groups("tau").stream().map(level -> level.text("tau")).toList();
        return new TextTable(
                Stream.concat(Stream.of("tau"), levels.stream()).toList(),
                "l" + "r".repeat(levels.size()),
                results.groups("quantity", "stations", "name").stream()
                        .map(series -> Stream.concat(
                                        Stream.of(label(series)
                                                + (series.text("quantity").equals("query") ? ", per event" : "")),
                                        levels.stream().map(tau -> cell(series.where("tau", tau))))
                                .toList())
                        .toList());
    }

    private static String cell(Frame row) {
        if (row.rows().isEmpty()) {
            return "";
        }
        double estimate = row.number("estimate");
        if (!row.text("note").isEmpty()) {
            return row.text("note");
        }
        return row.text("quantity").equals("query")
                ? Words.number(estimate)
                : Words.fixed(estimate, row.text("name").equals("exceedances") ? 0 : 3);
    }
}
