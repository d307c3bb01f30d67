package org.limitset.cli.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.EventSet;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.Keyword;

/** What {@code simulate --years} prints. */
public final class EventSetText {
    private static final int FEW = 20;

    private EventSetText() {}

    public static JsonNode json(EventSet set) {
        return Json.object()
                .put("years", set.years())
                .put("events", set.events())
                .set(
                        "queries",
                        Json.array(
                                set.queries(),
                                count -> Json.object()
                                        .put("name", count.name())
                                        .put("count", count.count())
                                        .<ObjectNode>set("annual", Json.number(count.annual()))
                                        .set("perEvent", Json.number(count.perEvent()))));
    }

    public static String summary(EventSet set) {
        return String.format(Locale.ROOT, "%,d simulated years, with %,d events%n", set.years(), set.events())
                + set.queries().stream()
                        .map(count -> String.format(
                                Locale.ROOT,
                                "  %-28s %,12d events, %s%n",
                                count.name(),
                                count.count(),
                                Double.isNaN(count.annual())
                                        ? "conditional probability " + Words.number(count.perEvent())
                                        : "corrected annual rate " + Words.number(count.annual())))
                        .collect(Collectors.joining());
    }

    /** Warns of counts that are too few to trust, or at odds with the model's own answers. */
    public static List<String> warnings(EventSet set, List<Answer> answers) {
        List<String> warnings = new ArrayList<>();
        for (int q = 0; q < answers.size(); q++) {
            EventSet.Count count = set.queries().get(q);
            double ratio = count.perEvent() / answers.get(q).perEvent();
            if (count.count() < FEW) {
                warnings.add("query '" + count.name() + "' happened only " + count.count()
                        + " times, so its rate is rough; simulate more years, or take the answer from 'run'");
            } else if (ratio < 0.5 || ratio > 2) {
                warnings.add(
                        "query '" + count.name() + "' happened " + Words.number(ratio) + " times as often as the "
                                + Keyword.of(answers.get(q).estimator())
                                + " estimate says; simulation uses the gauge of the whole network, which is the less reliable the more stations it has");
            }
        }
        return warnings;
    }
}
