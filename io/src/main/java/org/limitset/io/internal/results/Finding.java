package org.limitset.io.internal.results;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A main figure of a result, or a few that belong together, for the summary that opens a report.
 *
 * @param title what it is called
 * @param subject what was asked, as a sentence
 * @param figures the answer
 * @param meaning a sentence on it, or nothing
 * @param stations those that it is about together; none if it is about all, or if each figure's station stands alone
 * @param warnings reasons to doubt it
 */
public record Finding(
        String title,
        String subject,
        List<Value> figures,
        String meaning,
        List<String> stations,
        List<String> warnings) {
    /**
     * A figure, and the words that follow it.
     *
     * @param station whose it is, or nothing
     * @param figure in words
     * @param rest its interval, and what it measures
     */
    public record Value(String station, String figure, String rest) {
        public static Value of(String figure) {
            return new Value("", figure, "");
        }

        public static Value of(String station, Figure flow, Unit unit) {
            String estimate = Words.flow(flow.estimate());
            String interval = flow.text(Words::flow).substring(estimate.length());
            return new Value(
                    station,
                    (estimate + " " + unit.name()).strip(),
                    (interval + " " + new Unit("", unit.of()).text()).strip());
        }
    }

    /** Returns what a section's headline says. */
    static Finding of(Section section) {
        List<String> headline = section.headline();
        return new Finding(
                section.title(),
                section.sentence(),
                List.of(Value.of(Words.capitalised(headline.get(0)))),
                String.join(" ", headline.subList(1, headline.size())),
                section.stations(),
                section.warnings());
    }

    /** Returns the answer whose return period is nearest to the usual 100 years, if there are any. */
    public static <A> Stream<Found<Double, A>> usual(List<Found<Double, A>> found) {
        return found.stream()
                .min(Comparator.comparingDouble(each -> Math.abs(Math.log(each.request() / 100))))
                .stream();
    }
}
