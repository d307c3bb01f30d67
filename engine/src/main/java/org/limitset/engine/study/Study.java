package org.limitset.engine.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;

/** A model to fit and the questions to ask of it: all of a study file but the data files. */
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

    private final Builder values;

    private Study(Builder values) {
        this.values = values;
    }

    /** Starts a study with every default. It needs a graph, unless it is of one station. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a study that is like this one. */
    public Builder toBuilder() {
        return new Builder(values);
    }

    /** Returns the format of the study: 1 for the defaults of the paper's radial model, and otherwise 2. */
    public int format() {
        return values.format;
    }

    /**
     * Returns whether the paper's radial model answers, rather than the network model. This alone decides which defaults
     * the study gets for its gaps, lags, margins and gauge.
     */
    public boolean isRadial() {
        return values.estimator != Estimator.NETWORK
                && (values.format == 1
                        || values.estimator != Estimator.AUTO
                        || !values.radialKeys().isEmpty());
    }

    /** Returns what becomes of days with a gap. */
    public Gaps gaps() {
        return values.gaps.orElse(isRadial() ? Gaps.DROP : Gaps.KEEP);
    }

    /** Returns whether records are shifted by travel times. */
    public Lags lags() {
        return values.lags.orElse(isRadial() ? Lags.NONE : Lags.AUTO);
    }

    /** Returns how the stations' tails are fitted. */
    public MarginMethod marginMethod() {
        return values.marginMethod.orElse(isRadial() ? MarginMethod.SEPARATE : MarginMethod.POOLED);
    }

    /** Returns the values that are left out. */
    public List<Exclusion> exclusions() {
        return values.exclusions;
    }

    /** Returns the stations in the order that numbers parameters, or nothing for all in the data's order. */
    public List<String> stations() {
        return values.stations;
    }

    /** Returns the scale of the data. */
    public Scale scale() {
        return values.scale;
    }

    /** Returns how rows become events. */
    public EventRules events() {
        return values.events;
    }

    /** Returns the quantile above which a margin is generalised Pareto. */
    public double tail() {
        return values.tail;
    }

    /** Returns the edges and cliques of the graph, or nothing if a tree is to be learnt from the data. */
    public List<List<String>> graph() {
        return values.graph;
    }

    /** Returns whether a tree is to be learnt from the data. */
    public boolean learnsTree() {
        return values.learnTree;
    }

    /** Returns the gauge of every clique not in {@link #gauges}, whose family may be {@link #AUTO}. */
    public GaugeChoice gauge() {
        return values.gauge.orElse(GaugeChoice.of(isRadial() ? "gaussian" : AUTO));
    }

    /** Returns the cliques that have a gauge of their own. */
    public Map<List<String>, GaugeChoice> gauges() {
        return values.gauges;
    }

    /** Returns the gamma shape α if it is fixed. */
    public OptionalDouble shape() {
        return values.shape;
    }

    /** Returns the threshold estimator, whose type may be {@link #AUTO}. */
    public PluginSpec threshold() {
        return values.threshold;
    }

    /** Returns the quantile level τ of the threshold. */
    public double tau() {
        return values.tau;
    }

    /** Returns the angular sampler. */
    public PluginSpec angles() {
        return values.angles.orElse(PluginSpec.of("empirical"));
    }

    /** Returns the optimiser. */
    public PluginSpec optimiser() {
        return values.optimiser;
    }

    /** Returns how parameters are estimated. */
    public Fit fit() {
        return values.fit;
    }

    /** Returns whether a joint fit takes a higher maximum found from other starting values, or only warns of it. */
    public boolean multistart() {
        return values.multistart;
    }

    /** Returns how probabilities are estimated. */
    public Estimator estimator() {
        return values.estimator;
    }

    /** Returns how intervals are found. */
    public BootstrapPlan bootstrap() {
        return values.bootstrap;
    }

    /** Returns the questions. */
    public List<Query> queries() {
        return values.queries;
    }

    /** Returns the return periods, in years, at which flows are reported. */
    public List<Double> returnLevels() {
        return values.returnLevels;
    }

    /** Returns the sets of stations whose sum of flows is reported at each of {@link #returnLevels}. */
    public List<List<String>> totals() {
        return values.totals;
    }

    /** Returns the design floods that are asked for. */
    public List<Design> designs() {
        return values.designs;
    }

    /** Returns the scenarios that are asked for. */
    public List<Scenario> scenarios() {
        return values.scenarios;
    }

    /** Returns the return periods, in years, at which the number of stations in flood is reported. */
    public List<Double> footprints() {
        return values.footprints.orElse(isRadial() ? List.of() : List.of(10.0, 100.0));
    }

    /** Returns the sets of stations that get a χ curve, if the study lists them. An empty set means all stations. */
    public Optional<List<List<String>>> chi() {
        return values.chi;
    }

    /** Returns the seed of everything random. */
    public long seed() {
        return values.seed;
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
        return List.of(
                Map.entry("format", format()),
                Map.entry("isRadial", isRadial()),
                Map.entry("stations", stations()),
                Map.entry("scale", scale()),
                Map.entry("exclusions", exclusions()),
                Map.entry("events", events()),
                Map.entry("gaps", gaps()),
                Map.entry("lags", lags()),
                Map.entry("tail", tail()),
                Map.entry("marginMethod", marginMethod()),
                Map.entry("graph", graph()),
                Map.entry("learnsTree", learnsTree()),
                Map.entry("gauge", gauge()),
                Map.entry("gauges", gauges()),
                Map.entry("shape", shape()),
                Map.entry("threshold", threshold()),
                Map.entry("tau", tau()),
                Map.entry("angles", angles()),
                Map.entry("optimiser", optimiser()),
                Map.entry("fit", fit()),
                Map.entry("multistart", multistart()),
                Map.entry("estimator", estimator()),
                Map.entry("bootstrap", bootstrap()),
                Map.entry("queries", queries()),
                Map.entry("returnLevels", returnLevels()),
                Map.entry("totals", totals()),
                Map.entry("designs", designs()),
                Map.entry("scenarios", scenarios()),
                Map.entry("footprints", footprints()),
                Map.entry("chi", chi()),
                Map.entry("seed", seed()));
    }

    /** Collects a study's settings. Each setter throws {@link InputException} for a value that cannot be right. */
    public static final class Builder {
        private List<String> stations = List.of();
        private Scale scale = Scale.ORIGINAL;
        private EventRules events = EventRules.DEFAULT;
        private double tail = 0.95;
        private List<List<String>> graph = List.of();
        private boolean learnTree;
        private Optional<GaugeChoice> gauge = Optional.empty();
        private Map<List<String>, GaugeChoice> gauges = Map.of();
        private OptionalDouble shape = OptionalDouble.empty();
        private PluginSpec threshold = PluginSpec.of(AUTO);
        private double tau = 0.85;
        private Optional<PluginSpec> angles = Optional.empty();
        private PluginSpec optimiser = PluginSpec.of("quasi-newton");
        private Fit fit = Fit.AUTO;
        private boolean multistart;
        private Estimator estimator = Estimator.AUTO;
        private BootstrapPlan bootstrap = BootstrapPlan.NONE;
        private List<Query> queries = List.of();
        private Optional<List<List<String>>> chi = Optional.empty();
        private long seed = 1;
        private int format = 2;
        private Optional<Gaps> gaps = Optional.empty();
        private Optional<Lags> lags = Optional.empty();
        private Optional<MarginMethod> marginMethod = Optional.empty();
        private List<Exclusion> exclusions = List.of();
        private List<Double> returnLevels = List.of(2.0, 10.0, 100.0, 1000.0);
        private List<List<String>> totals = List.of();
        private List<Design> designs = List.of();
        private List<Scenario> scenarios = List.of();
        private Optional<List<Double>> footprints = Optional.empty();

        private Builder() {}

        private Builder(Builder other) {
            stations = other.stations;
            scale = other.scale;
            events = other.events;
            tail = other.tail;
            graph = other.graph;
            learnTree = other.learnTree;
            gauge = other.gauge;
            gauges = other.gauges;
            shape = other.shape;
            threshold = other.threshold;
            tau = other.tau;
            angles = other.angles;
            optimiser = other.optimiser;
            fit = other.fit;
            multistart = other.multistart;
            estimator = other.estimator;
            bootstrap = other.bootstrap;
            queries = other.queries;
            chi = other.chi;
            seed = other.seed;
            format = other.format;
            gaps = other.gaps;
            lags = other.lags;
            marginMethod = other.marginMethod;
            exclusions = other.exclusions;
            returnLevels = other.returnLevels;
            totals = other.totals;
            designs = other.designs;
            scenarios = other.scenarios;
            footprints = other.footprints;
        }

        /** Sets the format. With 1, the study gets the defaults and numbers of the first release. */
        public Builder format(int value) {
            Checks.require(value == 1 || value == 2, "format", "1 or 2", value);
            format = value;
            return this;
        }

        /** Sets what becomes of days with a gap. */
        public Builder gaps(Gaps value) {
            gaps = Optional.of(value);
            return this;
        }

        /** Sets whether records are shifted by travel times. */
        public Builder lags(Lags value) {
            lags = Optional.of(value);
            return this;
        }

        /** Sets how the stations' tails are fitted. */
        public Builder marginMethod(MarginMethod value) {
            marginMethod = Optional.of(value);
            return this;
        }

        /** Leaves some values out. */
        public Builder exclude(Exclusion value) {
            exclusions = plus(exclusions, value);
            return this;
        }

        /** Uses these stations only, in this order. */
        public Builder stations(List<String> names) {
            stations = Checks.distinct("data.stations", names, 1);
            return this;
        }

        /** Sets the scale of the data. */
        public Builder scale(Scale value) {
            scale = value;
            return this;
        }

        /** Sets how rows become events. */
        public Builder events(EventRules value) {
            events = value;
            return this;
        }

        /** Sets the quantile above which a margin is generalised Pareto. */
        public Builder tail(double value) {
            Checks.require(value > 0 && value < 1, "margins.tail", "between 0 and 1, such as 0.95", value);
            tail = value;
            return this;
        }

        /** Joins each of these stations to the others: an edge if there are two. */
        public Builder clique(String... names) {
            graph = plus(graph, Checks.distinct("an edge or clique", List.of(names), 2));
            return this;
        }

        /** Takes as the graph the maximum spanning tree of pairwise tail dependence. */
        public Builder learnTree() {
            learnTree = true;
            return this;
        }

        /** Sets the gauge of every clique that is not given its own. */
        public Builder gauge(GaugeChoice value) {
            gauge = Optional.of(value);
            return this;
        }

        /** Sets the gauge of one clique. */
        public Builder gauge(List<String> clique, GaugeChoice value) {
            if (gauges.keySet().stream().anyMatch(other -> Set.copyOf(other).equals(Set.copyOf(clique)))) {
                throw new InputException("clique " + clique + " is given two gauges; keep one");
            }
            Map<List<String>, GaugeChoice> more = new LinkedHashMap<>(gauges);
            more.put(Checks.distinct("gauges.clique", clique, 2), value);
            gauges = Collections.unmodifiableMap(more);
            return this;
        }

        /** Fixes the gamma shape α. */
        public Builder shape(double alpha) {
            Checks.require(alpha >= 0.01 && alpha <= 1e4, "shape", "'free' or a number from 0.01 to 10000", alpha);
            shape = OptionalDouble.of(alpha);
            return this;
        }

        /** Sets the threshold estimator. */
        public Builder threshold(PluginSpec value) {
            if (value.type().equals(AUTO) && !value.options().isEmpty()) {
                throw new InputException("threshold options " + value.options().keySet()
                        + " belong to one estimator; name it, as in {type: kde, ...}");
            }
            threshold = value;
            return this;
        }

        /** Sets the quantile level τ of the threshold. */
        public Builder tau(double value) {
            Checks.require(value > 0 && value < 1, "threshold.tau", "between 0 and 1, such as 0.85", value);
            tau = value;
            return this;
        }

        /** Sets the angular sampler, and so asks for the radial model. */
        public Builder angles(PluginSpec value) {
            angles = Optional.of(value);
            return this;
        }

        /** Sets the optimiser. */
        public Builder optimiser(PluginSpec value) {
            optimiser = value;
            return this;
        }

        /** Sets how parameters are estimated. */
        public Builder fit(Fit value) {
            fit = value;
            return this;
        }

        /** Sets whether a joint fit takes a higher maximum found from other starting values. {@link Fit#AUTO} does. */
        public Builder multistart(boolean value) {
            multistart = value;
            return this;
        }

        /** Sets how probabilities are estimated. */
        public Builder estimator(Estimator value) {
            estimator = value;
            return this;
        }

        /** Sets how intervals are found. */
        public Builder bootstrap(BootstrapPlan value) {
            bootstrap = value;
            return this;
        }

        /** Adds a question. */
        public Builder query(Query query) {
            if (queries.stream().anyMatch(other -> other.name().equals(query.name()))) {
                throw new InputException("two queries are both named '" + query.name() + "'; rename one");
            }
            queries = plus(queries, query);
            return this;
        }

        /** Sets the return periods, in years, at which flows are reported. */
        public Builder returnLevels(List<Double> years) {
            returnLevels = Checks.returnPeriods("return-levels", years);
            return this;
        }

        /** Asks for the return levels of the sum of some stations' flows. */
        public Builder total(List<String> names) {
            totals = plus(totals, Checks.distinct("totals", names, 1));
            return this;
        }

        /** Asks for a design flood. */
        public Builder design(Design value) {
            designs = plus(designs, value);
            return this;
        }

        /** Asks for a scenario. */
        public Builder scenario(Scenario value) {
            scenarios = plus(scenarios, value);
            return this;
        }

        /** Sets the return periods, in years, at which the number of stations in flood is reported. */
        public Builder footprints(List<Double> years) {
            footprints = Optional.of(Checks.returnPeriods("footprints", years));
            return this;
        }

        /** Sets the sets of stations that get a χ curve. An empty set means all stations. */
        public Builder chi(List<List<String>> sets) {
            chi = Optional.of(sets.stream()
                    .map(set -> Checks.distinct("chi", set, set.isEmpty() ? 0 : 2))
                    .toList());
            return this;
        }

        /** Sets the seed of everything random. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /** Returns the study. */
        public Study build() {
            if (learnTree && !graph.isEmpty()) {
                throw new InputException("graph has both 'learn: tree' and edges or cliques; keep one");
            }
            if (estimator == Estimator.NETWORK && !radialKeys().isEmpty()) {
                throw new InputException("'estimator: network' has no use for " + String.join(" or ", radialKeys())
                        + ", which only the paper's radial model has; remove one or the other");
            }
            return new Study(new Builder(this));
        }

        private List<String> radialKeys() {
            return Stream.of(
                            fit == Fit.AUTO ? "" : "'fit'",
                            threshold.type().equals(AUTO) ? "" : "'threshold.type'",
                            angles.isEmpty() ? "" : "'angles'")
                    .filter(key -> !key.isEmpty())
                    .toList();
        }

        private static <T> List<T> plus(List<T> list, T item) {
            return Stream.concat(list.stream(), Stream.of(item)).toList();
        }
    }
}
