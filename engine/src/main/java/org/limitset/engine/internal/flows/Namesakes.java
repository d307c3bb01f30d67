package org.limitset.engine.internal.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.limitset.api.Flows;
import org.limitset.api.InputException;

/**
 * Keeps apart the stations of files such as avon/flow.csv and brue/flow.csv, in which neither the heading nor the file's
 * name says more than "flow". Each takes the name of the nearest folder or archive that tells it from the others.
 */
final class Namesakes {
    private static final String FLOW =
            "flows?|discharge|runoff|abfluss|durchfluss|d[eé]bits?|caudal|portata|vaz(ao|ão|oes)";
    private static final Pattern NO_NAME = Pattern.compile(
            "(?iu)((" + FLOW + "|q|daily|mean|tages|river|stream|data|daten"
                    + "|values?|werte|obs|observed|observations|readings|time|series|ts|export|download|output|results?|table)[ _-]?){1,4}");
    private static final Pattern MENTIONS_FLOW = Pattern.compile("(?iu)(" + FLOW + ")(?!\\p{L})");

    private record Held(String path, Flows flows) {}

    private final List<Held> held = new ArrayList<>();

    /** Whether a file's one station has no name but the file's, and that is none. */
    static boolean isNameless(String path, Flows flows) {
        String name = flows.stations().get(0).name();
        return flows.stations().size() == 1
                && NO_NAME.matcher(name).matches()
                && step(path, 0).startsWith(name);
    }

    static boolean isVague(String name) {
        return MENTIONS_FLOW.matcher(name).find();
    }

    void hold(String path, Flows flows) {
        held.add(new Held(path, flows));
    }

    /** Hands on each file's path and flows, renamed if it has a namesake. */
    void release(BiConsumer<String, Flows> target) {
        Map<String, List<Held>> groups = held.stream().collect(Collectors.groupingBy(Namesakes::key));
        for (Held file : held) {
            List<Held> group = groups.getOrDefault(key(file), List.of());
            target.accept(file.path(), group.size() == 1 ? file.flows() : renamed(file, group));
        }
    }

    private static String key(Held file) {
        return file.flows().stations().get(0).name().toLowerCase(Locale.ROOT);
    }

    private static Flows renamed(Held file, List<Held> group) {
        for (int up = 1; !step(file.path(), up).isEmpty(); up++) {
            int level = up;
            if (group.stream()
                            .map(other -> step(other.path(), level))
                            .distinct()
                            .count()
                    == group.size()) {
                String name = step(file.path(), up).replaceFirst("(?i)\\.zip$", "");
                Flows flows = file.flows();
                return Flows.of(
                        List.of(new Flows.Station(name, flows.stations().get(0).unit())),
                        flows.dates(),
                        new double[][] {flows.column(0)});
            }
        }
        throw new InputException(file.path() + ": nothing names its station but '" + key(file)
                + "', as in another file; name each file, or its column of flows, after its station");
    }

    /** Returns the name so many steps up a path, or an empty text beyond its top. */
    private static String step(String path, int up) {
        List<String> steps = Arrays.asList(path.split("[/\\\\]+", -1));
        return up < steps.size() ? steps.get(steps.size() - 1 - up) : "";
    }
}
