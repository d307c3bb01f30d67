package org.limitset.engine.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;

/** A model to fit and the questions to ask of it: all of a study file but the data files. */
public final class Study {

    /** The threshold type that leaves the choice to the engine. */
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
        FOCUSED
    }

    private final Builder values;

    private Study(Builder values) {
        this.values = values;
    }

    /** Starts a study with every default. It needs a graph. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a study that is like this one. */
    public Builder toBuilder() {
        return new Builder(values);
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

    /** Returns the gauge of every clique not in {@link #gauges}. */
    public GaugeChoice gauge() {
        return values.gauge;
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
        return values.angles;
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

    /** Returns the sets of stations that get a χ curve, if the study lists them. An empty set means all stations. */
    public Optional<List<List<String>>> chi() {
        return values.chi;
    }

    /** Returns the seed of everything random. */
    public long seed() {
        return values.seed;
    }

    /** Collects a study's settings. Each setter throws {@link InputException} for a value that cannot be right. */
    public static final class Builder {
        private List<String> stations = List.of();
        private Scale scale = Scale.ORIGINAL;
        private EventRules events = EventRules.DEFAULT;
        private double tail = 0.95;
        private List<List<String>> graph = List.of();
        private boolean learnTree;
        private GaugeChoice gauge = GaugeChoice.of("gaussian");
        private Map<List<String>, GaugeChoice> gauges = Map.of();
        private OptionalDouble shape = OptionalDouble.empty();
        private PluginSpec threshold = PluginSpec.of(AUTO);
        private double tau = 0.85;
        private PluginSpec angles = PluginSpec.of("empirical");
        private PluginSpec optimiser = PluginSpec.of("quasi-newton");
        private Fit fit = Fit.AUTO;
        private boolean multistart;
        private Estimator estimator = Estimator.AUTO;
        private BootstrapPlan bootstrap = BootstrapPlan.NONE;
        private List<Query> queries = List.of();
        private Optional<List<List<String>>> chi = Optional.empty();
        private long seed = 1;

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
        }

        /** Uses these stations only, in this order. */
        public Builder stations(List<String> names) {
            stations = Checks.distinct("data.stations", names, 2);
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
            gauge = value;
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

        /** Sets the angular sampler. */
        public Builder angles(PluginSpec value) {
            angles = value;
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
            if (graph.isEmpty() != learnTree) {
                throw new InputException(
                        learnTree
                                ? "graph has both 'learn: tree' and edges or cliques; keep one"
                                : "graph is empty; give it edges or cliques, or 'learn: tree'");
            }
            return new Study(new Builder(this));
        }

        private static <T> List<T> plus(List<T> list, T item) {
            return Stream.concat(list.stream(), Stream.of(item)).toList();
        }
    }
}
