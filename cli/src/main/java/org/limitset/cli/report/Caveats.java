package org.limitset.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.engine.Model;
import org.limitset.io.internal.results.Words;

/** A run's warnings, numbered, and which results each of them touches. */
public final class Caveats {
    private static final Pattern QUOTED = Pattern.compile("(?<!\\w)'(.+?)'(?!\\w)");

    /** Without quotes, a station is known only by a code that cannot be a word, a count or a year. */
    private static final Pattern CODE = Pattern.compile("(?<![\\w.])(?:\\d{5,}\\w*|[A-Za-z]+\\d\\w*)");

    /** What is said of the graph bears only on stations taken together. */
    private static final Pattern JOINT = Pattern.compile("\\b(graph|edges?|lags?)\\b");

    private static final int LONGEST_GIST = 160;

    private final List<Caveat> all = new ArrayList<>();
    private final Map<Caveat, Predicate<List<String>>> ofFit = new HashMap<>();
    private final Map<Caveat, String> raised = new HashMap<>();

    /**
     * One warning.
     *
     * @param number its place among all, from 1
     * @param text the whole of it
     */
    public record Caveat(int number, String text) {

        /** Returns what is wrong, without the figures and the advice that follow. */
        public String gist() {
            String first = text.split("[:;.] | \\(|, so ", 2)[0];
            return Words.capitalised(first.length() > LONGEST_GIST ? first.substring(0, LONGEST_GIST) + "…" : first);
        }
    }

    /** A warning of the model touches the stations that it names, unless its check knows better. */
    Caveats(Model model, List<String> warnings, UnaryOperator<String> shown) {
        Map<String, Predicate<List<String>>> checks = model.diagnostics().doubts();
        for (String warning : warnings) {
            Caveat caveat = new Caveat(all.size() + 1, shown.apply(warning));
            all.add(caveat);
            raised.put(caveat, warning);
            if (model.warnings().contains(warning)) {
                Set<String> named = Stream.concat(
                                QUOTED.matcher(warning).results().map(match -> match.group(1)),
                                CODE.matcher(warning).results().map(match -> match.group()))
                        .collect(Collectors.toSet());
                int fewest = JOINT.matcher(warning).find() ? 2 : 1;
                ofFit.put(
                        caveat,
                        checks.getOrDefault(
                                warning,
                                stations -> stations.size() >= fewest
                                        && stations.stream().anyMatch(named::contains)));
            }
        }
    }

    public List<Caveat> all() {
        return all;
    }

    /** Returns a result's own warnings, and then those of the fit that bear on its stations taken together. */
    List<Caveat> touching(List<String> stations, List<String> own) {
        return all.stream()
                .filter(caveat -> own.contains(raised.get(caveat))
                        || (!stations.isEmpty()
                                && ofFit.getOrDefault(caveat, any -> false).test(stations)))
                .sorted(Comparator.comparing(caveat -> !own.contains(raised.get(caveat))))
                .toList();
    }
}
