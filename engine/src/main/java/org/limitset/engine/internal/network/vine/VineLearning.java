package org.limitset.engine.internal.network.vine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.network.pair.PairDensity;

/**
 * Builds the higher trees on a first one. Each is the spanning tree of the strongest correlations that the tree below
 * allows (Dißmann, Brechmann, Czado and Kurowicka, 2013). The trees are kept as far up as the record gives evidence for them.
 */
public final class VineLearning {
    /** A link joins stations at most so many steps apart. Near ones can be far apart on a spanning tree. */
    private static final int TREES = 20;

    /** Up to so many stations, every pair may have a link. */
    private static final int WHOLE = 50;

    /**
     * The log-likelihood that the second tree must gain for there to be any links: Schwarz's price for its one parameter,
     * the spread of its correlations, in a record of 3,000 events.
     */
    private static final double FIRST_PRICE = 4;

    /**
     * That which each later tree must gain, on average: Akaike's lower price, since a few weak links high up may be all that
     * joins two neighbours on different branches.
     */
    private static final double PRICE = 1;

    /**
     * A link is taken to be the same in the rarest floods as in those that it is estimated from. No resampling can doubt
     * that, so a replicate scales all links by a factor whose log has this spread. Tuned for coverage on synthetic networks.
     * A link that is seen to change with the level is less sure still, and adds that whole change to the spread.
     */
    private static final double LINK_DOUBT = 0.25;

    private final Stated stated;
    private final List<Structure.Link> links;
    private final TreeResiduals residuals;
    private final DoubleStream.Builder correlations = DoubleStream.builder();
    private final DoubleStream.Builder slopes = DoubleStream.builder();
    private final OptionalInt givenDegrees;
    private int degrees;

    /** Whether trees may have a slope. The second has the most to show, so if it has none, no other has. */
    private boolean sloped = true;

    /** Where the search for the degrees begins. */
    private int start;

    /** Links whose correlation follows from a gauge, and so is not estimated. They join the vine before any other. */
    @FunctionalInterface
    public interface Stated {
        OptionalDouble correlation(Structure.Link link);
    }

    private VineLearning(
            Observations events,
            List<Structure.Link> first,
            List<PairDensity> edges,
            Stated stated,
            OptionalInt givenDegrees,
            Workers workers) {
        this.stated = stated;
        this.givenDegrees = givenDegrees;
        this.links = new ArrayList<>(first);
        this.residuals = new TreeResiduals(events, first, edges, workers);
        first.forEach(link -> {
            correlations.add(0);
            slopes.add(0);
        });
    }

    /** Learns the structure and its parameters, given the first tree's pairs and their densities. */
    public static Vine learn(
            Observations events, List<int[]> pairs, List<PairDensity> edges, Stated stated, Workers workers) {
        Vine found = learn(events, pairs, edges, stated, OptionalInt.empty(), workers);
        return found.structure().size() > WHOLE && found.degrees() > 0 && WidestFloods.areTooCommon(found, events)
                ? learn(events, pairs, edges, stated, OptionalInt.of(0), workers)
                : found;
    }

    private static Vine learn(
            Observations events,
            List<int[]> pairs,
            List<PairDensity> edges,
            Stated stated,
            OptionalInt degrees,
            Workers workers) {
        int size = events.survivals().length;
        VineLearning learning =
                new VineLearning(events, Structure.of(size, pairs).links(), edges, stated, degrees, workers);
        int kept = learning.climb(size <= WHOLE ? size : TREES);
        return new Vine(
                new Structure(size, learning.links.subList(0, kept)),
                edges,
                learning.correlations.build().limit(kept).toArray(),
                learning.slopes.build().limit(kept).toArray(),
                kept > edges.size() ? learning.degrees : 0);
    }

    /** Estimates the parameters of another vine's structure. A large network's degrees of freedom are well known, and stay. */
    public static Vine refit(Observations events, Vine like, List<PairDensity> edges, Stated stated) {
        Structure structure = like.structure();
        List<Structure.Link> all = structure.links();
        if (all.size() == edges.size()) {
            return new Vine(structure, edges, new double[all.size()], 0);
        }
        VineLearning learning = new VineLearning(
                events,
                all.subList(0, edges.size()),
                edges,
                stated,
                structure.size() > WHOLE ? OptionalInt.of(like.degrees()) : OptionalInt.empty(),
                Workers.SERIAL);
        learning.start = like.degrees();
        for (int from = edges.size(), to = from; from < all.size(); from = to) {
            while (to < all.size() && all.get(to).tree() == all.get(from).tree()) {
                to++;
            }
            learning.add(learning.estimate(all.subList(from, to), false));
        }
        return new Vine(
                structure,
                edges,
                learning.correlations.build().toArray(),
                learning.slopes.build().toArray(),
                learning.degrees);
    }

    /** Estimates the parameters of a bootstrap replicate. */
    public static Vine replicate(
            Observations events, Vine like, List<PairDensity> edges, Stated stated, RandomGenerator random) {
        Vine vine = refit(events, like, edges, stated);
        double doubt = random.nextGaussian();
        double[] scaled = new double[vine.correlations().length];
        Arrays.setAll(scaled, e -> {
            double spread = LINK_DOUBT + Depth.TOP * Math.abs(vine.slopes()[e]);
            return Step.bounded(Math.tanh(Math.exp(doubt * spread) * Correlation.atanh(vine.correlations()[e])));
        });
        return vine.withCorrelations(scaled);
    }

    /** Adds tree after tree, and returns how many links there are up to the last tree that is worth keeping. */
    private int climb(int trees) {
        int kept = links.size();
        double owed = 0;
        for (int tree = 1, from = 0; tree < trees && from < links.size(); tree++) {
            List<Candidate> possible = estimate(allowed(from), true);
            List<Candidate> chosen = Candidate.spanning(possible);
            from = links.size();
            double gain = add(chosen) + Candidate.evidence(possible);
            owed += (tree == 1 ? FIRST_PRICE : PRICE) - gain;
            if (owed < 0 || chosen.stream().anyMatch(Candidate::isStated)) {
                kept = links.size();
                owed = 0;
            }
        }
        return kept;
    }

    /** Adds a tree, and returns the log-likelihood that its links gain by being t and not Gaussian copulas. */
    private double add(List<Candidate> tree) {
        double[] found = Candidate.shrunk(tree);
        List<Structure.Link> chosen = tree.stream().map(Candidate::link).toList();
        double gain = tree.stream().mapToDouble(Candidate::gain).sum();
        boolean second = !chosen.isEmpty() && chosen.get(0).tree() == 1;
        if (second) {
            List<LinkSample> samples = chosen.stream().map(residuals::sample).toList();
            degrees = givenDegrees.orElseGet(() -> Degrees.of(samples, found, start));
            gain = samples.stream()
                    .mapToDouble(each -> each.gainOfStudent(degrees))
                    .sum();
            residuals.setDegrees(degrees);
        }
        double[] sloping = shift(tree, found);
        if (second) {
            sloped = Arrays.stream(sloping).anyMatch(slope -> slope != 0);
        }
        residuals.climb(links.size(), chosen, found, sloping);
        Arrays.stream(sloping).forEach(slopes);
        links.addAll(chosen);
        Arrays.stream(found).forEach(correlations);
        return gain;
    }

    /** Moves the estimated correlations of a tree to suit its stations' floods, and returns their slopes. */
    private double[] shift(List<Candidate> tree, double[] found) {
        int[] free = IntStream.range(0, found.length)
                .filter(k -> !tree.get(k).isStated())
                .toArray();
        FloodShift.Line line = residuals
                .inFloods(
                        Arrays.stream(free).mapToObj(k -> tree.get(k).link()).toList(),
                        Arrays.stream(free).mapToDouble(k -> found[k]).toArray())
                .fit(sloped);

        double[] sloping = new double[found.length];
        for (int k : free) {
            found[k] = Step.bounded(found[k] + line.shift());
            sloping[k] = line.slope();
        }
        return sloping;
    }

    private List<Candidate> estimate(List<Structure.Link> possible, boolean withGain) {
        Candidate[] found = new Candidate[possible.size()];
        residuals.each(found.length, c -> {
            Structure.Link link = possible.get(c);
            LinkSample sample = residuals.sample(link);
            OptionalDouble given = stated.correlation(link);
            double gain = withGain && degrees > 0 ? sample.gainOfStudent(degrees + link.tree() - 1) : 0;
            found[c] =
                    new Candidate(link, given.orElse(sample.correlation()), sample.weight(), gain, given.isPresent());
        });
        return Arrays.asList(found);
    }

    /** Returns the link of the tree below, or the station, that the station of a residual came from. */
    private int parent(int residual) {
        Structure.Link link = links.get(residual / 2);
        return link.tree() == 0 ? station(residual) : (residual % 2 == 0 ? link.firstInput() : link.secondInput()) / 2;
    }

    private int station(int residual) {
        Structure.Link link = links.get(residual / 2);
        return residual % 2 == 0 ? link.first() : link.second();
    }

    /** Two links can be joined if they share a parent, whose stations are then given. */
    private List<Structure.Link> allowed(int from) {
        Map<Integer, List<Integer>> beside = new TreeMap<>();
        for (int residual = 2 * from; residual < 2 * links.size(); residual++) {
            beside.computeIfAbsent(parent(residual ^ 1), key -> new ArrayList<>())
                    .add(residual);
        }
        List<Structure.Link> allowed = new ArrayList<>();
        beside.forEach((parent, around) -> {
            int[] given = from == 0 ? new int[] {parent} : links.get(parent).stations();
            for (int k = 0; k < around.size(); k++) {
                int first = around.get(k);
                for (int second : around.subList(k + 1, around.size())) {
                    allowed.add(new Structure.Link(station(first), station(second), given, first, second));
                }
            }
        });
        return allowed;
    }
}
