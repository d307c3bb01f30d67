package org.limitset.io.internal.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.limitset.io.internal.text.Json;

/**
 * What one question found, ready for every renderer.
 *
 * @param title its heading in the report
 * @param sheets its tables, each a CSV file and a data frame
 * @param display what a reader is shown, given what to call each station
 * @param json its members of results.json
 * @param numbers the figures whose every replicate is worth keeping, each with its name
 * @param findings its main figures, besides its sections' headlines
 * @param plot what the report draws below it
 */
public record Result(
        String title,
        List<Sheet<?>> sheets,
        Function<UnaryOperator<String>, List<Section>> display,
        ObjectNode json,
        List<Named> numbers,
        List<Finding> findings,
        Optional<Plot> plot) {
    /**
     * A plot of its tables.
     *
     * @param script the name of the report's script that draws it
     * @param title its heading
     * @param caption how to read it
     * @param byStation whether the reader chooses a station
     */
    public record Plot(String script, String title, String caption, boolean byStation) {}

    /**
     * A figure with a name.
     *
     * @param name its column in replicates.csv
     * @param figure the figure
     * @param plotted whether a histogram of its replicates tells a reader anything
     * @param leading whether its column comes before that of the failures, as those of the first release do
     */
    public record Named(String name, Figure figure, boolean plotted, boolean leading) {
        public Named(String name, Figure figure, boolean plotted) {
            this(name, figure, plotted, false);
        }
    }

    /** Returns tables that are each shown as they are, and listed row by row in JSON under their own names. */
    public static Result of(String title, Sheet<?>... sheets) {
        ObjectNode json = Json.object();
        List<Section> sections = new ArrayList<>();
        for (Sheet<?> sheet : sheets) {
            json.set(Sheet.key(sheet.name()), sheet.json());
            if (!sheet.rows().isEmpty()) {
                sections.add(new Section(title, "", sheet));
            }
        }
        return new Result(title, List.of(sheets), label -> sections, json, List.of(), List.of(), Optional.empty());
    }

    /** Returns the result, shown in another way. */
    public Result shownAs(List<Section> shown) {
        return shownAs(label -> shown);
    }

    /** Returns the result, shown in sentences that name stations. */
    public Result shownAs(Function<UnaryOperator<String>, List<Section>> shown) {
        return new Result(title, sheets, shown, json, numbers, findings, plot);
    }

    /** Returns what a reader is shown, with the stations called as in the study. */
    public List<Section> sections() {
        return display.apply(station -> station);
    }

    /** Returns the result with other members of results.json. */
    public Result writtenAs(ObjectNode members) {
        return new Result(title, sheets, display, members, numbers, findings, plot);
    }

    /** Returns the result with one other member of results.json. */
    public Result writtenAs(String key, JsonNode value) {
        return writtenAs(Json.object().set(key, value));
    }

    /** Returns the result with figures for replicates.csv and the report's histograms. */
    public Result naming(List<Named> named) {
        return new Result(title, sheets, display, json, named, findings, plot);
    }

    /** Returns the result with main figures for the report's summary. */
    public Result finding(Stream<Finding> main) {
        return new Result(title, sheets, display, json, numbers, main.toList(), plot);
    }

    /** Returns all that it has for that summary, given what to call each station. */
    public List<Finding> summary(UnaryOperator<String> label) {
        Stream<Section> headed = display.apply(label).stream()
                .filter(section -> !section.headline().isEmpty());
        return Stream.concat(headed.map(Finding::of), findings.stream()).toList();
    }

    /** Returns the result with a plot. */
    public Result plotted(Plot drawn) {
        return new Result(title, sheets, display, json, numbers, findings, Optional.of(drawn));
    }
}
