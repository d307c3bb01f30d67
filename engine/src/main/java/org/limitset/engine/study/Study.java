package org.limitset.engine.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;

/**
 * A model to fit and the questions to ask of it: all of a study file but the data files. It holds a value for some of the
 * {@link Keys}, and its other methods are short ways to the common ones.
 */
public final class Study {

    /** The threshold type or gauge family that leaves the choice to the engine. */
    public static final String AUTO = "auto";

    /** The scale of the data. */
    public enum Scale {
        /** Flows as measured: margins are fitted. */
        ORIGINAL,
        /** Already standard exponential: margins are skipped. */
        EXPONENTIAL
    }

    /** How the gauge's parameters are estimated. */
    public enum Fit {
        /** Chosen by the size of the network. */
        AUTO,
        /** All at once, on the exceedances of the whole network. */
        JOINT,
        /** Each clique on its own stations. */
        CLIQUEWISE
    }

    /** How a probability is estimated. */
    public enum Estimator {
        /** Chosen by the engine. */
        AUTO,
        /** Along the rays of the whole network's exceedances. */
        JOINT,
        /** On the stations that the query names. */
        FOCUSED,
        /** From one distribution of the whole network, whose edges have the gauges. */
        NETWORK
    }

    /** What becomes of a day on which some station has no value. */
    public enum Gaps {
        /** The other stations' values are used. */
        KEEP,
        /** The day is dropped, as in the paper. */
        DROP
    }

    /** Whether records are shifted by the floods' travel times before peaks are matched. */
    public enum Lags {
        /** Each edge's lag is estimated. */
        AUTO,
        /** They are not, as in the paper. */
        NONE
    }

    /** How the stations' tails are fitted. */
    public enum MarginMethod {
        /** With shapes that borrow from each other, averaged over their uncertainty. */
        POOLED,
        /** Each by maximum likelihood, as in the paper. */
        SEPARATE
    }

    /** What becomes of the parts of a graph that no edge joins. */
    public enum Parts {
        /** They are joined by learnt edges, since separate rivers share their rain. */
        LINKED,
        /** They flood independently, as in the paper. */
        INDEPENDENT
    }

    /** How a trend acts on floods. */
    public enum Effect {
        /** It multiplies them, by factors that are pooled across the stations. */
        FACTOR,
        /** It adds to them, by each station's own maximum-likelihood shift, as suits levels. */
        SHIFT
    }

    private final Map<Key<?>, Object> stated;

    private Study(Map<Key<?>, Object> stated) {
        this.stated = stated;
    }

    /** Starts a study with every default. It needs a graph, unless it is of one station. */
    public static Builder builder() {
        return new Builder(new Study(Map.of()));
    }

    /** Starts a study that is like this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns a key's value, as stated or by default; nothing if it has neither. */
    @SuppressWarnings("unchecked") // the builder takes only a value of the key's type
    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable((T) stated.get(key)).or(() -> key.defaultIn(this));
    }

    /** Returns the study that states nothing, but has this one's model and so its defaults. */
    public Study defaults() {
        return new Study(isRadial() ? Map.of(Keys.FORMAT, 1) : Map.of());
    }

    /** Returns the value of a key that has a default. */
    public <T> T get(Key<T> key) {
        return find(key).orElseThrow(() -> new NoSuchElementException(key + " is not set, and has no default"));
    }

    /** Returns the format of the study: 1 for the defaults of the paper's radial model, and otherwise 2. */
    public int format() {
        return get(Keys.FORMAT);
    }

    /**
     * Returns whether the paper's radial model answers, rather than the network model. This alone decides which defaults
     * the study gets for its gaps, lags, margins and gauge.
     */
    public boolean isRadial() {
        return estimator() != Estimator.NETWORK
                && (format() == 1
                        || estimator() != Estimator.AUTO
                        || !radialKeys().isEmpty());
    }

    /** Returns what becomes of days with a gap. */
    public Gaps gaps() {
        return get(Keys.GAPS);
    }

    /** Returns whether records are shifted by travel times. */
    public Lags lags() {
        return get(Keys.LAGS);
    }

    /** Returns how generalised Pareto tails are fitted, where {@link Keys#MARGINS} asks for them. */
    public MarginMethod marginMethod() {
        return find(Keys.MARGIN_FIT).orElse(isRadial() ? MarginMethod.SEPARATE : MarginMethod.POOLED);
    }

    /** Returns the values that are left out. */
    public List<Exclusion> exclusions() {
        return get(Keys.EXCLUDE);
    }

    /** Returns the stations in the order that numbers parameters, or nothing for all in the data's order. */
    public List<String> stations() {
        return get(Keys.STATIONS);
    }

    /** Returns the scale of the data. */
    public Scale scale() {
        return get(Keys.SCALE);
    }

    /** Returns how rows become events. */
    public EventRules events() {
        return new EventRules(
                find(Keys.FROM),
                find(Keys.TO),
                get(Keys.MONTHS),
                get(Keys.WINDOW),
                get(Keys.BALANCE),
                number(Keys.EVENTS_PER_YEAR));
    }

    /** Returns the quantile of a station's events above which they count as floods. */
    public double tail() {
        return get(Keys.TAIL);
    }

    /** Returns the edges and cliques of the graph, or nothing if a tree is to be learnt from the data. */
    public List<List<String>> graph() {
        return get(Keys.GRAPH);
    }

    /** Returns whether a tree is to be learnt from the data. */
    public boolean learnsTree() {
        return get(Keys.LEARN);
    }

    /** Returns the gauge of every clique not in {@link #gauges}, whose family may be {@link #AUTO}. */
    public GaugeChoice gauge() {
        return get(Keys.GAUGE);
    }

    /** Returns the cliques that have a gauge of their own. */
    public Map<List<String>, GaugeChoice> gauges() {
        return get(Keys.GAUGES);
    }

    /** Returns the gamma shape α if it is fixed. */
    public OptionalDouble shape() {
        return number(Keys.SHAPE);
    }

    /** Returns the threshold estimator, whose type may be {@link #AUTO}. */
    public PluginSpec threshold() {
        return get(Keys.THRESHOLD);
    }

    /** Returns the quantile level τ of the threshold. */
    public double tau() {
        return get(Keys.TAU);
    }

    /** Returns the angular sampler. */
    public PluginSpec angles() {
        return find(Keys.ANGLES).orElse(PluginSpec.of("empirical"));
    }

    /** Returns the optimiser. */
    public PluginSpec optimiser() {
        return get(Keys.OPTIMISER);
    }

    /** Returns how parameters are estimated. */
    public Fit fit() {
        return get(Keys.FIT);
    }

    /** Returns whether a joint fit takes a higher maximum found from other starting values, or only warns of it. */
    public boolean multistart() {
        return get(Keys.MULTISTART);
    }

    /** Returns how probabilities are estimated. */
    public Estimator estimator() {
        return get(Keys.ESTIMATOR);
    }

    /** Returns how intervals are found. */
    public BootstrapPlan bootstrap() {
        return new BootstrapPlan(get(Keys.REPLICATES), get(Keys.BLOCK), get(Keys.REFIT), get(Keys.CORRECTION));
    }

    /** Returns the questions. */
    public List<Query> queries() {
        return get(Keys.QUERIES);
    }

    /** Returns the return periods, in years, at which flows are reported. */
    public List<Double> returnLevels() {
        return get(Keys.RETURN_LEVELS).stream().distinct().toList();
    }

    /** Returns the sets of stations whose sum of flows is reported at each of {@link #returnLevels}. */
    public List<List<String>> totals() {
        return get(Keys.TOTALS);
    }

    /** Returns the design floods that are asked for. */
    public List<Design> designs() {
        return get(Keys.DESIGNS);
    }

    /** Returns the scenarios that are asked for. */
    public List<Scenario> scenarios() {
        return get(Keys.SCENARIOS);
    }

    /** Returns the return periods, in years, at which the number of stations in flood is reported. */
    public List<Double> footprints() {
        return get(Keys.FOOTPRINTS).stream().distinct().toList();
    }

    /** Returns the sets of stations that get a χ curve, if the study lists them. An empty set means all stations. */
    public Optional<List<List<String>>> chi() {
        return find(Keys.CHI);
    }

    /** Returns the seed of everything random. */
    public long seed() {
        return get(Keys.SEED);
    }

    /** Studies are equal if every setting has the same value, whether stated or by default. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Study study && settings().equals(study.settings());
    }

    @Override
    public int hashCode() {
        return settings().hashCode();
    }

    @Override
    public String toString() {
        return "Study" + settings();
    }

    private List<Map.Entry<String, ?>> settings() {
        return Keys.all().stream()
                .filter(key -> key != Keys.MARGIN_FIT)
                .flatMap(key -> find(key).stream().<Map.Entry<String, ?>>map(value -> Map.entry(key.name(), value)))
                .toList();
    }

    /** Returns the stated keys that only the radial model has. */
    List<String> radialKeys() {
        return Stream.of(
                        fit() == Fit.AUTO ? "" : "'fit'",
                        threshold().type().equals(AUTO) ? "" : "'threshold.type'",
                        stated.containsKey(Keys.ANGLES) ? "'angles'" : "")
                .filter(key -> !key.isEmpty())
                .toList();
    }

    private OptionalDouble number(Key<Double> key) {
        return find(key).stream().mapToDouble(value -> value).findAny();
    }

    private Study without(Key<?>... keys) {
        Map<Key<?>, Object> rest = new HashMap<>(stated);
        Arrays.stream(keys).forEach(rest::remove);
        return new Study(rest);
    }

    /** Collects a study's settings. Each setter throws {@link InputException} for a value that cannot be right. */
    public static final class Builder {
        private Study study;

        private Builder(Study study) {
            this.study = study;
        }

        /** Sets any key. */
        public <T> Builder set(Key<T> key, T value) {
            Map<Key<?>, Object> more = new HashMap<>(study.stated);
            more.put(
                    key,
                    value instanceof List<?> list
                            ? List.copyOf(list)
                            : value instanceof Map<?, ?> map
                                    ? Collections.unmodifiableMap(new LinkedHashMap<>(map))
                                    : Objects.requireNonNull(value));
            Study next = new Study(more);
            key.check(next, value);
            study = next;
            return this;
        }

        /** Sets the format. With 1, the study gets the defaults and numbers of the first release. */
        public Builder format(int value) {
            return set(Keys.FORMAT, value);
        }

        /** Sets what becomes of days with a gap. */
        public Builder gaps(Gaps value) {
            return set(Keys.GAPS, value);
        }

        /** Sets whether records are shifted by travel times. */
        public Builder lags(Lags value) {
            return set(Keys.LAGS, value);
        }

        /** Asks for generalised Pareto tails, fitted in this way. */
        public Builder marginMethod(MarginMethod value) {
            study = study.without(Keys.MARGINS);
            return set(Keys.MARGIN_FIT, value);
        }

        /** Leaves some values out. */
        public Builder exclude(Exclusion value) {
            return add(Keys.EXCLUDE, value);
        }

        /** Uses these stations only, in this order. */
        public Builder stations(List<String> names) {
            return set(Keys.STATIONS, names);
        }

        /** Sets the scale of the data. */
        public Builder scale(Scale value) {
            return set(Keys.SCALE, value);
        }

        /** Sets how rows become events. */
        public Builder events(EventRules value) {
            study = study.without(Keys.FROM, Keys.TO, Keys.EVENTS_PER_YEAR);
            value.from().ifPresent(day -> set(Keys.FROM, day));
            value.to().ifPresent(day -> set(Keys.TO, day));
            value.eventsPerYear().ifPresent(rate -> set(Keys.EVENTS_PER_YEAR, rate));
            return set(Keys.MONTHS, value.months())
                    .set(Keys.WINDOW, value.window())
                    .set(Keys.BALANCE, value.balance());
        }

        /** Sets the quantile of a station's events above which they count as floods. */
        public Builder tail(double value) {
            return set(Keys.TAIL, value);
        }

        /** Joins each of these stations to the others: an edge if there are two. */
        public Builder clique(String... names) {
            return add(Keys.GRAPH, Checks.distinct("an edge or clique", List.of(names), 2));
        }

        /** Takes as the graph the maximum spanning tree of pairwise tail dependence. */
        public Builder learnTree() {
            return set(Keys.LEARN, true);
        }

        /** Sets the gauge of every clique that is not given its own. */
        public Builder gauge(GaugeChoice value) {
            return set(Keys.GAUGE, value);
        }

        /** Sets the gauge of one clique. */
        public Builder gauge(List<String> clique, GaugeChoice value) {
            if (study.gauges().keySet().stream()
                    .anyMatch(other -> Set.copyOf(other).equals(Set.copyOf(clique)))) {
                throw new InputException("clique " + clique + " is given two gauges; keep one");
            }
            Map<List<String>, GaugeChoice> more = new LinkedHashMap<>(study.gauges());
            more.put(Checks.distinct("gauges.clique", clique, 2), value);
            return set(Keys.GAUGES, more);
        }

        /** Fixes the gamma shape α. */
        public Builder shape(double alpha) {
            return set(Keys.SHAPE, alpha);
        }

        /** Sets the threshold estimator. */
        public Builder threshold(PluginSpec value) {
            return set(Keys.THRESHOLD, value);
        }

        /** Sets the quantile level τ of the threshold. */
        public Builder tau(double value) {
            return set(Keys.TAU, value);
        }

        /** Sets the angular sampler, and so asks for the radial model. */
        public Builder angles(PluginSpec value) {
            return set(Keys.ANGLES, value);
        }

        /** Sets the optimiser. */
        public Builder optimiser(PluginSpec value) {
            return set(Keys.OPTIMISER, value);
        }

        /** Sets how parameters are estimated. */
        public Builder fit(Fit value) {
            return set(Keys.FIT, value);
        }

        /** Sets whether a joint fit takes a higher maximum found from other starting values. {@link Fit#AUTO} does. */
        public Builder multistart(boolean value) {
            return set(Keys.MULTISTART, value);
        }

        /** Sets how probabilities are estimated. */
        public Builder estimator(Estimator value) {
            return set(Keys.ESTIMATOR, value);
        }

        /** Sets how intervals are found. */
        public Builder bootstrap(BootstrapPlan value) {
            return set(Keys.REPLICATES, value.replicates())
                    .set(Keys.BLOCK, value.block())
                    .set(Keys.REFIT, value.refit())
                    .set(Keys.CORRECTION, value.correction());
        }

        /** Adds a question. */
        public Builder query(Query query) {
            if (study.queries().stream().anyMatch(other -> other.name().equals(query.name()))) {
                throw new InputException("two queries are both named '" + query.name() + "'; rename one");
            }
            return add(Keys.QUERIES, query);
        }

        /** Sets the return periods, in years, at which flows are reported. */
        public Builder returnLevels(List<Double> years) {
            return set(Keys.RETURN_LEVELS, years);
        }

        /** Asks for the return levels of the sum of some stations' flows. */
        public Builder total(List<String> names) {
            return add(Keys.TOTALS, Checks.distinct("totals", names, 1));
        }

        /** Asks for a design flood. */
        public Builder design(Design value) {
            return add(Keys.DESIGNS, value);
        }

        /** Asks for a scenario. */
        public Builder scenario(Scenario value) {
            return add(Keys.SCENARIOS, value);
        }

        /** Sets the return periods, in years, at which the number of stations in flood is reported. */
        public Builder footprints(List<Double> years) {
            return set(Keys.FOOTPRINTS, years);
        }

        /** Sets the sets of stations that get a χ curve. An empty set means all stations. */
        public Builder chi(List<List<String>> sets) {
            return set(Keys.CHI, sets.stream().map(List::copyOf).toList());
        }

        /** Sets the seed of everything random. */
        public Builder seed(long value) {
            return set(Keys.SEED, value);
        }

        /** Returns the study. */
        public Study build() {
            Checks.together(study);
            return study;
        }

        private <T> Builder add(Key<List<T>> key, T item) {
            return set(
                    key, Stream.concat(study.get(key).stream(), Stream.of(item)).toList());
        }
    }
}
