package org.limitset.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.cli.report.TextTable;
import org.limitset.io.internal.model.Provenance;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Results;
import org.limitset.io.internal.results.Section;

/** Results as the console shows them. */
public final class Summary {

    private static final String NL = System.lineSeparator();
    private static final String BRACKETS = "Brackets hold 95% intervals, unless their column says otherwise." + NL;
    private static final int FILES_SHOWN = 4;

    private Summary() {}

    public static String of(Outcome outcome) {
        return of(outcome, "--replicates 1000");
    }

    /** Returns what {@code run} prints. It takes what to do for intervals, which is not the same in Python and R. */
    public static String of(Outcome outcome, String forIntervals) {
        List<String> files = outcome.provenance().inputs().stream()
                .filter(Provenance.Input::holdsFlows)
                .map(Provenance.Input::name)
                .toList();
        List<String> parts = new ArrayList<>(conditions(outcome.results()).toList());
        outcome.results().sections().stream()
                .filter(section -> !section.detail())
                .forEach(section -> parts.add(
                        of(section, Optional.of("in " + section.sheet().name() + ".csv"))));
        String source = files.size() > FILES_SHOWN ? files.size() + " files" : String.join(", ", files);
        parts.add((files.isEmpty() ? "" : "The flows are those of " + source + "." + NL)
                + (outcome.results().replicates().isPresent()
                        ? BRACKETS
                        : "These are estimates without intervals; " + forIntervals + " adds them." + NL));
        return String.join(NL, parts);
    }

    /** Returns all of some results, with every row. */
    public static String of(Results results) {
        return Stream.of(
                        conditions(results),
                        results.sections().stream().map(section -> of(section, Optional.empty())),
                        results.replicates().map(all -> BRACKETS).stream())
                .flatMap(parts -> parts)
                .collect(Collectors.joining(NL));
    }

    /**
     * Returns one section.
     *
     * @param rest where the rest of a long table can be found, if it is to be cut short
     */
    public static String of(Section section, Optional<String> rest) {
        StringBuilder text = new StringBuilder();
        String indent = section.title().isEmpty() ? "" : "  ";
        if (!section.title().isEmpty()) {
            text.append(section.title() + (section.subject().isEmpty() ? "" : ": " + section.subject()) + NL);
        }
        int width =
                section.facts().keySet().stream().mapToInt(String::length).max().orElse(0);
        section.facts()
                .forEach((label, fact) ->
                        text.append(indent + label + " ".repeat(width + 2 - label.length()) + fact + NL));
        TextTable table = TextTable.of(section.sheet(), station -> station);
        if (!table.rows().isEmpty()) {
            text.append(rest.map(table::plain).orElseGet(table::plain));
        }
        section.notes().forEach(note -> text.append("  " + note + NL));
        return text + (section.warnings().isEmpty() ? "" : "  See the warnings." + NL);
    }

    private static Stream<String> conditions(Results results) {
        return results.conditions().map(words -> "Conditions: " + words + NL).stream();
    }
}
