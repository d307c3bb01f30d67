package org.limitset.engine.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Gauge;

/**
 * The minimum of a graphical gauge over its last stations, the junctions between those that are kept.
 *
 * <p>The junctions form a forest, so the minimum over a grid of values for each is found exactly by passing messages,
 * convex or not. A coarse grid is then refined with steps in the logarithm that are the same for all junctions: a
 * homogeneous gauge has its kinks along fixed ratios, which such steps can follow.
 */
final class JunctionMinimum implements Gauge {
    private static final int GRID_CELLS = 4000;

    private final GraphicalGauge whole;
    private final int kept;
    private final List<Junction> roots = new ArrayList<>();
    /** The most junctions in one clique, which is the power to which a grid's size is raised. */
    private final int widest;

    private record Junction(int station, List<Branch> branches) {}

    private record Branch(CliqueGauge clique, List<Junction> children) {}

    /** The least cost of a junction and all below it at each of its values, and how it is reached. */
    private record Message(int station, List<Choice> choices) {}

    private record Choice(double value, double cost, List<Pick> below) {}

    private record Pick(int station, Choice choice) {}

    JunctionMinimum(GraphicalGauge whole, int kept) {
        this.whole = whole;
        this.kept = kept;
        Set<CliqueGauge> unvisited = new LinkedHashSet<>(whole.cliques());
        for (int station = kept; station < whole.size(); station++) {
            Junction root = grow(station, unvisited);
            if (!root.branches().isEmpty()) {
                roots.add(root);
            }
        }
        this.widest = whole.cliques().stream()
                .mapToInt(clique -> junctionsOf(clique).length)
                .max()
                .orElseThrow();
    }

    @Override
    public int size() {
        return kept;
    }

    @Override
    public double value(double[] x) {
        double top = Arrays.stream(x).max().orElse(0);
        if (top == 0) {
            return 0;
        }
        double[] point = Arrays.copyOf(x, whole.size());
        double[] coarse = coarseGrid(x, top);
        double lowest = search(point, station -> coarse);
        for (double step = 0.5; step > 1e-8; step /= 4) {
            double[] factors = {1, Math.exp(-step), Math.exp(step)};
            double before;
            do {
                before = lowest;
                double[] centre = point.clone();
                lowest = search(point, station ->
                        new double[] {centre[station], centre[station] * factors[1], centre[station] * factors[2]});
            } while (lowest < before * (1 - 1e-12));
        }
        return lowest;
    }

    /** Even in √x up to the largest kept value, a little beyond, nearly 0, and the kept values, where kinks often lie. */
    private double[] coarseGrid(double[] x, double top) {
        int steps = (int) Math.max(2, Math.min(20, Math.pow(GRID_CELLS, 1.0 / widest)));
        DoubleStream even = IntStream.rangeClosed(1, steps).mapToDouble(i -> top * i * i / steps / steps);
        return widest > 3
                ? even.toArray()
                : Stream.of(
                                even,
                                DoubleStream.of(1e-9 * top, 1.25 * top, 1.6 * top, 2.5 * top),
                                Arrays.stream(x).filter(value -> value > 0).limit(6))
                        .flatMapToDouble(values -> values)
                        .distinct()
                        .toArray();
    }

    /** Moves the junctions to their best values on a grid, and returns the gauge there. */
    private double search(double[] point, IntFunction<double[]> grid) {
        for (Junction root : roots) {
            assign(
                    new Pick(
                            root.station(),
                            Collections.min(
                                    message(root, point, grid).choices(), Comparator.comparingDouble(Choice::cost))),
                    point);
        }
        return whole.value(point);
    }

    private Message message(Junction junction, double[] point, IntFunction<double[]> grid) {
        List<List<Message>> incoming = new ArrayList<>();
        for (Branch branch : junction.branches()) {
            List<Message> messages = new ArrayList<>();
            for (Junction child : branch.children()) {
                messages.add(message(child, point, grid));
            }
            incoming.add(messages);
        }
        List<Choice> choices = new ArrayList<>();
        for (double value : grid.apply(junction.station())) {
            point[junction.station()] = value;
            double cost = value;
            List<Pick> below = new ArrayList<>();
            for (int b = 0; b < incoming.size(); b++) {
                cost += cheapest(junction.branches().get(b).clique(), incoming.get(b), point, below);
            }
            choices.add(new Choice(value, cost, below));
        }
        return new Message(junction.station(), choices);
    }

    /** Returns the least cost of a clique over all choices of its children, and adds the choices that reach it. */
    private static double cheapest(CliqueGauge clique, List<Message> children, double[] point, List<Pick> picks) {
        int cells = 1;
        for (Message child : children) {
            cells = Math.multiplyExact(cells, child.choices().size());
        }
        double least = Double.POSITIVE_INFINITY;
        int best = 0;
        for (int cell = 0; cell < cells; cell++) {
            double cost = 0;
            int rest = cell;
            for (Message child : children) {
                Choice choice = child.choices().get(rest % child.choices().size());
                rest /= child.choices().size();
                point[child.station()] = choice.value();
                cost += choice.cost();
            }
            cost += clique.term(point);
            if (cost < least) {
                least = cost;
                best = cell;
            }
        }
        for (Message child : children) {
            picks.add(new Pick(
                    child.station(), child.choices().get(best % child.choices().size())));
            best /= child.choices().size();
        }
        return least;
    }

    private static void assign(Pick pick, double[] point) {
        point[pick.station()] = pick.choice().value();
        for (Pick below : pick.choice().below()) {
            assign(below, point);
        }
    }

    private Junction grow(int station, Set<CliqueGauge> unvisited) {
        List<CliqueGauge> around = unvisited.stream()
                .filter(clique -> Arrays.stream(clique.stations()).anyMatch(j -> j == station))
                .toList();
        around.forEach(unvisited::remove);
        List<Branch> branches = new ArrayList<>();
        for (CliqueGauge clique : around) {
            List<Junction> children = new ArrayList<>();
            for (int child : junctionsOf(clique)) {
                if (child != station) {
                    children.add(grow(child, unvisited));
                }
            }
            branches.add(new Branch(clique, children));
        }
        return new Junction(station, branches);
    }

    private int[] junctionsOf(CliqueGauge clique) {
        return Arrays.stream(clique.stations()).filter(j -> j >= kept).toArray();
    }
}
