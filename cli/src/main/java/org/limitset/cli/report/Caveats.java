package org.limitset.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Words;

/** A run's warnings, numbered, and which results each of them touches. */
public final class Caveats {
    private static final Pattern QUOTED = Pattern.compile("(?<!\\w)'(.+?)'(?!\\w)");

    /** Without quotes, a station is known only by a code that cannot be a word, a count or a year. */
    private static final Pattern CODE = Pattern.compile("(?<![\\w.])(?:\\d{5,}\\w*|[A-Za-z]+\\d\\w*)");

    /** What is said of the graph bears only on stations taken together. */
    private static final Pattern JOINT = Pattern.compile("\\b(graph|edges?|lags?)\\b");

    private static final Pattern MANY = Pattern.compile("'[^']+'(?:, '[^']+'){3,}(?: and (\\d+) more)?");

    private static final String TREND = "the floods have a trend";

    private static final int LONGEST_GIST = 160;

    private final List<Caveat> all = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();

    /** The sources of warnings, those that matter most to a reader of results first. */
    private enum Source {
        RESULT,
        CHECK,
        CHANGE,
        DATA,
        OTHER
    }

    private record Doubt(Caveat caveat, String raised, Source source, Predicate<List<String>> touches) {}

    /**
     * One warning.
     *
     * @param number its place among all, from 1
     * @param text the whole of it
     */
    public record Caveat(int number, String text) {

        /** Returns what is wrong, without the figures and the advice that follow. */
        public String gist() {
            String first = MANY.matcher(text.split("[:;.] | \\(|, so ", 2)[0])
                    .replaceAll(list -> (list.group().split("', '", -1).length
                                    + (list.group(1) == null ? 0 : Integer.parseInt(list.group(1))))
                            + " stations");
            String gist = first.length() > LONGEST_GIST ? first.substring(0, LONGEST_GIST) + "…" : first;
            return gist.matches("[a-z]+ .*") ? Words.capitalised(gist) : gist;
        }
    }

    /** A warning of the model touches the stations that it names, unless its check knows better, or it is of change over time. */
    Caveats(Outcome outcome, UnaryOperator<String> shown) {
        Map<String, Predicate<List<String>>> checks =
                outcome.model().diagnostics().doubts();
        List<String> ofResults = outcome.results().warnings();
        for (String warning : outcome.warnings()) {
            Caveat caveat = new Caveat(all.size() + 1, shown.apply(warning));
            all.add(caveat);
            if (!outcome.model().warnings().contains(warning)) {
                doubts.add(new Doubt(
                        caveat, warning, ofResults.contains(warning) ? Source.RESULT : Source.OTHER, any -> false));
            } else if (checks.containsKey(warning)) {
                doubts.add(new Doubt(caveat, warning, Source.CHECK, checks.get(warning)));
            } else if (warning.startsWith(TREND)
                    || outcome.model().change().warnings().contains(warning)) {
                doubts.add(new Doubt(caveat, warning, Source.CHANGE, any -> true));
            } else {
                doubts.add(new Doubt(caveat, warning, Source.DATA, naming(warning)));
            }
        }
        doubts.sort(Comparator.comparing(Doubt::source));
    }

    private static Predicate<List<String>> naming(String warning) {
        Set<String> named = Stream.concat(
                        QUOTED.matcher(warning).results().map(match -> match.group(1)),
                        CODE.matcher(warning).results().map(match -> match.group()))
                .collect(Collectors.toSet());
        int fewest = JOINT.matcher(warning).find() ? 2 : 1;
        return stations -> stations.size() >= fewest && stations.stream().anyMatch(named::contains);
    }

    /** Returns them in the order in which they were raised. */
    public List<Caveat> all() {
        return all;
    }

    /** Returns them with those that matter most first. */
    Stream<Caveat> ranked() {
        return doubts.stream().map(Doubt::caveat);
    }

    /** Returns those of a result about the whole network, which leave faults in a station's data to its row. */
    List<Caveat> ofNetwork(List<String> stations, List<String> own) {
        return touching(stations, own).stream()
                .filter(caveat -> doubts.stream()
                        .noneMatch(doubt -> doubt.caveat().equals(caveat) && doubt.source() == Source.DATA))
                .toList();
    }

    /** Returns those that touch one station, and not every result. */
    List<Caveat> at(String station) {
        return touching(List.of(station), List.of()).stream()
                .filter(Predicate.not(touching(List.of(), List.of())::contains))
                .toList();
    }

    /** Returns a result's own warnings, and then those of the fit that bear on its stations taken together. */
    List<Caveat> touching(List<String> stations, List<String> own) {
        return doubts.stream()
                .filter(doubt -> own.contains(doubt.raised()) || doubt.touches().test(stations))
                .map(Doubt::caveat)
                .toList();
    }
}
