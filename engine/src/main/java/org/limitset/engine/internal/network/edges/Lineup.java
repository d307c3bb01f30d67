package org.limitset.engine.internal.network.edges;

import com.google.common.primitives.Doubles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.api.Option;
import org.limitset.api.Options;
import org.limitset.api.Plugin;
import org.limitset.api.PluginSpec;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Study;

/** Sets up the families that a study asks for, each once for all cliques of a size. */
public final class Lineup {
    /** From dependence that fades fast to dependence that lasts. */
    private static final List<PluginSpec> DEFAULTS = Stream.of(
                    "inverted-logistic", "gaussian", "inverted-bb1", "student", "logistic")
            .map(PluginSpec::of)
            .toList();

    private static final Option<List<PluginSpec>> AMONG =
            Option.plugins("among", DEFAULTS, "the families to choose from");

    private final List<GaugeFamily> families;
    private final Map<List<Object>, EdgeFamily> made = new ConcurrentHashMap<>();

    public Lineup(List<GaugeFamily> families) {
        this.families = families;
    }

    /** What declares the options of {@code auto}. */
    private static final class Auto implements Plugin {
        @Override
        public String name() {
            return Study.AUTO;
        }

        @Override
        public String description() {
            return "The family that fits best.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(AMONG);
        }
    }

    static boolean isAuto(GaugeChoice choice) {
        return choice.family().type().equals(Study.AUTO);
    }

    /** Returns the families for a study's choice on some stations. */
    public Entrants of(GaugeChoice choice, List<String> stations) {
        if (!isAuto(choice)) {
            return new Entrants(List.of(family(choice, stations, true)), false);
        }
        if (!choice.fixed().isEmpty() || !choice.start().isEmpty()) {
            throw new InputException(
                    "gauge 'auto' takes no fixed or start values; name a family, such as gaussian, or give them to one under 'among'");
        }
        List<String> missing = missing(choice);
        List<EdgeFamily> among = Options.of(new Auto(), choice.family().options()).get(AMONG).stream()
                .filter(spec -> !missing.contains(spec.type()))
                .distinct()
                .map(spec -> family(entrant(spec), stations.subList(0, 2), true))
                .toList();
        if (among.isEmpty()) {
            throw new InputException("gauge 'auto' has no family to choose from; "
                    + (missing.isEmpty()
                            ? "list one or more under 'among'"
                            : "add the plugins of " + String.join(", ", missing)));
        }
        return new Entrants(among, true);
    }

    /** Warns if some choices take the default list, and a family of it is not installed. */
    public void warnOfMissing(List<GaugeChoice> choices, Consumer<String> warnings) {
        choices.stream()
                .distinct()
                .map(this::missing)
                .filter(names -> !names.isEmpty())
                .findFirst()
                .ifPresent(
                        names -> warnings.accept(
                                "gauge 'auto' had to choose without " + String.join(", ", names)
                                        + ", for lack of the plugin, so answers may differ from a full installation's; add the JAR, or list the families that you mean under 'among'"));
    }

    /** Returns one family, with or without the density that it states. */
    EdgeFamily family(GaugeChoice choice, List<String> stations, boolean stated) {
        return made.computeIfAbsent(
                List.of(choice, stations.size(), stated), key -> EdgeFamily.of(families, choice, stations, stated));
    }

    private List<String> missing(GaugeChoice choice) {
        return !isAuto(choice) || choice.family().options().containsKey(AMONG.name())
                ? List.of()
                : DEFAULTS.stream()
                        .map(PluginSpec::type)
                        .filter(name -> families.stream()
                                .noneMatch(family -> family.name().equals(name)))
                        .toList();
    }

    /** Takes an entry's fixed and start values out of its options. */
    private static GaugeChoice entrant(PluginSpec spec) {
        if (spec.type().equals(Study.AUTO)) {
            throw new InputException("gauge 'auto' cannot be among its own families; list those by name");
        }
        Map<String, Object> options = new LinkedHashMap<>(spec.options());
        Map<String, Double> fixed = numbers(options.remove("fixed"), spec);
        Map<String, Double> start = numbers(options.remove("start"), spec);
        return new GaugeChoice(new PluginSpec(spec.type(), options), fixed, start);
    }

    private static Map<String, Double> numbers(@Nullable Object given, PluginSpec of) {
        Supplier<InputException> refusal = () -> new InputException("among: the fixed and start values of '" + of.type()
                + "' must be numbers by name, such as {rho: 0.8}, not " + given);
        if (!(Objects.requireNonNullElse(given, Map.of()) instanceof Map<?, ?> values)) {
            throw refusal.get();
        }
        Map<String, Double> numbers = new HashMap<>();
        values.forEach((name, value) -> numbers.put(
                name.toString(),
                Optional.ofNullable(Doubles.tryParse(String.valueOf(value))).orElseThrow(refusal)));
        return numbers;
    }
}
