package org.limitset.io.internal.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.limitset.io.internal.text.Json;

/**
 * What one question found, ready for every renderer.
 *
 * @param title its heading in the report
 * @param sheets its tables, each a CSV file and a data frame
 * @param display what a reader is shown, given what to call each station
 * @param json its members of results.json
 * @param numbers the figures whose every replicate is worth keeping, each with its name
 */
public record Result(
        String title,
        List<Sheet<?>> sheets,
        Function<UnaryOperator<String>, List<Section>> display,
        ObjectNode json,
        List<Named> numbers) {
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
        return new Result(title, List.of(sheets), label -> sections, json, List.of());
    }

    /** Returns the result, shown in another way. */
    public Result shownAs(List<Section> shown) {
        return shownAs(label -> shown);
    }

    /** Returns the result, shown in sentences that name stations. */
    public Result shownAs(Function<UnaryOperator<String>, List<Section>> shown) {
        return new Result(title, sheets, shown, json, numbers);
    }

    /** Returns what a reader is shown, with the stations called as in the study. */
    public List<Section> sections() {
        return display.apply(station -> station);
    }

    /** Returns the result with other members of results.json. */
    public Result writtenAs(ObjectNode members) {
        return new Result(title, sheets, display, members, numbers);
    }

    /** Returns the result with one other member of results.json. */
    public Result writtenAs(String key, JsonNode value) {
        return writtenAs(Json.object().set(key, value));
    }

    /** Returns the result with figures for replicates.csv and the report's histograms. */
    public Result naming(List<Named> named) {
        return new Result(title, sheets, display, json, named);
    }
}
