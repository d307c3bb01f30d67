package org.limitset.engine.internal.network.edges;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.fit.Minimiser;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.network.vine.Observations;

/** Fits every clique, whether its family is named or chosen, and then any replicates. */
public final class EdgeFitter {
    /** With more cliques than this, estimates are rounded as a replicate's are, which saves most of the memory and time. */
    private static final int MANY = 400;

    /**
     * Cliques whose floods correlate less than this, such as an edge between unrelated rivers, choose their family and shape
     * apart. A t with 4 degrees of freedom has about as much even at ρ = 0, and would make their floods far too often joint.
     */
    private static final double WEAK = 0.15;

    private final List<int[]> cliques;
    private final Stations stations;
    private final List<Entrants> entrants;
    private final Observations events;
    private final Bins bins;
    private final Workers workers;
    private final List<List<Counts>> counts;
    private final List<Contest> contests;

    /**
     * The fitted cliques.
     *
     * @param cliques in the graph's order
     * @param nll the sum over all pairs
     * @param shared how many parameters the cliques share
     * @param converged false if some search was still gaining when it was stopped
     */
    public record Fit(List<CliqueEdges> cliques, double nll, int shared, boolean converged) {
        /** Returns cliques that come with no likelihood. */
        public static Fit of(List<CliqueEdges> cliques) {
            return new Fit(cliques, Double.NaN, 0, true);
        }
    }

    /** Chooses the families and tail shapes for some events. */
    public EdgeFitter(
            BlockGraph graph,
            Stations stations,
            List<Entrants> entrants,
            Observations events,
            double tau,
            Minimiser minimiser,
            Workers workers) {
        this.cliques = graph.cliques();
        this.stations = stations;
        this.entrants = entrants;
        this.events = events;
        this.bins = new Bins(tau, events.size());
        this.workers = workers;
        this.counts = count(events);
        Map<EdgeFamily, Optional<Function<Counts, CliqueFitter>>> ladders = new ConcurrentHashMap<>();
        List<List<CliqueFitter>> fitters = workers.map(
                cliques.size(),
                c -> entrants.get(c).families().stream()
                        .map(family -> fitter(c, family, ladders, minimiser))
                        .toList());
        int[] regions = Regions.of(graph);
        this.contests = IntStream.range(0, cliques.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        c -> List.of(entrants.get(c).kind(), isWeak(c)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> new Contest(group, regions, entered(group, fitters), counts, workers))
                .toList();
    }

    /** Returns the fit to the events. */
    public Fit fit() {
        List<Candidate> chosen = byClique(Contest::chosen);
        List<Candidate.Fitted> fits =
                workers.map(cliques.size(), c -> chosen.get(c).fit(counts.get(c)));
        return summary(
                fits,
                workers.map(
                        cliques.size(),
                        c -> edges(
                                c,
                                cliques.size() > MANY
                                        ? fits.get(c).rounded()
                                        : fits.get(c).members())));
    }

    /** Fits to a replicate. Its parameters are reported in the original's family, whichever its densities are drawn from. */
    public Fit replicate(Observations drawn, List<CliqueEdges> original, RandomGenerator random) {
        List<List<Counts>> tables = count(drawn);
        Map<Contest, Contest.Draw> draws = new HashMap<>();
        contests.forEach(contest -> draws.put(
                contest,
                contest.draw(tables, original.get(contest.cliques().get(0)).family(), random)));
        List<Candidate> used =
                byClique(contest -> Objects.requireNonNull(draws.get(contest)).drawn());
        List<Candidate> shown =
                byClique(contest -> Objects.requireNonNull(draws.get(contest)).shown());
        List<Candidate.Fitted> fits =
                Workers.SERIAL.map(cliques.size(), c -> used.get(c).fit(tables.get(c)));
        return summary(fits, Workers.SERIAL.map(cliques.size(), c -> {
            CliqueEdges like = original.get(c);
            Candidate.Fitted own = used.get(c).equals(shown.get(c))
                    ? fits.get(c)
                    : shown.get(c).fit(tables.get(c));
            return new CliqueEdges(
                    like.stations(),
                    StoredCliques.inTermsOf(like.fit(), edges(c, own.members()).fit()),
                    like.free(),
                    fits.get(c).rounded(),
                    like.chosen());
        }));
    }

    /** Returns the fit to the events, with each clique's held-out score. */
    public List<ScoredClique> scored() {
        List<Candidate> chosen = byClique(Contest::chosen);
        List<Integer> shared =
                byClique(contest -> Collections.nCopies(contest.cliques().size(), contest.sharedParameters()));
        return workers.map(cliques.size(), c -> {
            Candidate.Fitted fit = chosen.get(c).fit(counts.get(c));
            return new ScoredClique(
                    edges(c, fit.members()),
                    -fit.logLikelihood(),
                    ScoredClique.runs(chosen.get(c), cliques.get(c), events, bins),
                    shared.get(c));
        });
    }

    private CliqueFitter fitter(
            int clique,
            EdgeFamily family,
            Map<EdgeFamily, Optional<Function<Counts, CliqueFitter>>> ladders,
            Minimiser minimiser) {
        int[] members = cliques.get(clique);
        List<Counts> tables = counts.get(clique);
        if (members.length > 2 && !entrants.get(clique).auto()) {
            return new Tangents(family, members, events, tables, bins, minimiser);
        }
        List<int[]> pairs = BlockGraph.pairs(members).toList();
        return CliqueFitter.byPairs(IntStream.range(0, pairs.size())
                .mapToObj(p -> ladders.computeIfAbsent(family, key -> Ladder.of(family, bins))
                        .map(ladder -> ladder.apply(tables.get(p)))
                        .orElseGet(() ->
                                new Tangents(family, pairs.get(p), events, tables.subList(p, p + 1), bins, minimiser)))
                .toList());
    }

    private List<Contest.Entrant> entered(List<Integer> group, List<List<CliqueFitter>> fitters) {
        List<EdgeFamily> families = entrants.get(group.get(0)).families();
        int pairs = group.stream().mapToInt(c -> counts.get(c).size()).sum();
        return IntStream.range(0, families.size())
                .mapToObj(f -> new Contest.Entrant(
                        families.get(f),
                        group.stream().map(c -> fitters.get(c).get(f)).toList(),
                        pairs * families.get(f).under(0).parameters().size()))
                .toList();
    }

    private boolean isWeak(int clique) {
        return counts.get(clique).stream().allMatch(table -> bins.correlation(table) < WEAK);
    }

    /** Gathers what each contest has for its cliques, in the graph's order. */
    private <T> List<T> byClique(Function<Contest, List<T>> of) {
        SortedMap<Integer, T> found = new TreeMap<>();
        for (Contest contest : contests) {
            List<T> own = of.apply(contest);
            IntStream.range(0, own.size())
                    .forEach(k -> found.put(contest.cliques().get(k), own.get(k)));
        }
        return List.copyOf(found.values());
    }

    private CliqueEdges edges(int clique, List<Member> members) {
        return CliqueEdges.of(
                cliques.get(clique),
                stations.names(cliques.get(clique)),
                members,
                entrants.get(clique).auto());
    }

    private Fit summary(List<Candidate.Fitted> fits, List<CliqueEdges> edges) {
        return new Fit(
                edges,
                -fits.stream().mapToDouble(Candidate.Fitted::logLikelihood).sum(),
                contests.stream().mapToInt(Contest::sharedParameters).sum(),
                fits.stream().allMatch(Candidate.Fitted::converged));
    }

    private List<List<Counts>> count(Observations of) {
        int[][] cells =
                IntStream.range(0, of.survivals().length).mapToObj(of::cells).toArray(int[][]::new);
        return cliques.stream()
                .map(clique -> BlockGraph.pairs(clique)
                        .map(pair -> new Counts(bins.count(cells[pair[0]], cells[pair[1]], of.weights(), 0, of.size())))
                        .toList())
                .toList();
    }
}
