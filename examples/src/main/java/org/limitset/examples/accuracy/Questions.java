package org.limitset.examples.accuracy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;

/** The queries put to one river, each with its exact answer. Those rarer than 1e-7 are left out. */
final class Questions {
    /** Stations that are neighbours, all above one level. */
    static final String NEAR = "near";

    /** Stations anywhere on the river, all above one level. */
    static final String FAR = "far";

    private static final double RAREST = 1e-7;
    private static final List<Double> LEVELS = List.of(6.9, 11.5);

    private final River river;
    private final BiFunction<Integer, Double, Level> scale;
    private final RandomGenerator random;
    private final List<Question> questions = new ArrayList<>();

    /** A query of some kind, and the right answer. */
    record Question(String kind, Query query, double truth) {}

    /** Takes the way in which a station's exponential level is stated in a query. */
    Questions(River river, BiFunction<Integer, Double, Level> scale, RandomGenerator random) {
        this.river = river;
        this.scale = scale;
        this.random = random;
    }

    /** Asks whether 2, 4 and 6 neighbours, the farthest pair, and any 3 and 5 stations are all above one level. */
    List<Question> joint() {
        for (double level : LEVELS) {
            List.of(2, 4, 6).forEach(size -> all(NEAR, at(near(size), () -> level)));
            List.of(farthest(), any(3), any(5)).forEach(stations -> all(FAR, at(stations, () -> level)));
        }
        return questions;
    }

    /** Asks every other kind of query, of neighbours and of stations anywhere. It needs exponential data. */
    List<Question> otherKinds() {
        Truth truth = river.truth();
        for (double level : LEVELS) {
            for (List<Integer> stations : List.of(near(5), any(5))) {
                all("unequal levels", at(stations.subList(0, 3), () -> level * (0.4 + 0.6 * random.nextDouble())));
                Map<Integer, Double> five = at(stations, () -> level);
                List.of(1, 3)
                        .forEach(k -> add("at least k of 5", exceeding(five).atLeast(k), truth.atLeast(k, five)));
                int a = stations.get(0);
                int b = stations.get(1);
                Map<Integer, Double> first = Map.of(a, level);
                for (double other : List.of(level, level / 2)) {
                    double both = truth.all(Map.of(a, level, b, other));
                    add("box", exceeding(first).below(name(b), scale.apply(b, other)), Math.exp(-level) - both);
                    if (both >= RAREST) {
                        add(
                                "conditional",
                                exceeding(first).given(name(b), scale.apply(b, other)),
                                both / Math.exp(-other));
                    }
                }
                add(
                        "total",
                        exceeding(Map.of()).total(List.of(name(a), name(b)), 2 * level),
                        truth.total(a, b, 2 * level));
            }
        }
        return questions;
    }

    private void all(String kind, Map<Integer, Double> levels) {
        add(kind, exceeding(levels), river.truth().all(levels));
    }

    private void add(String kind, Query query, double truth) {
        if (truth >= RAREST) {
            questions.add(new Question(kind, query, truth));
        }
    }

    private Query exceeding(Map<Integer, Double> levels) {
        Query query = Query.named("q" + questions.size());
        for (Map.Entry<Integer, Double> level : levels.entrySet()) {
            query = query.exceed(name(level.getKey()), scale.apply(level.getKey(), level.getValue()));
        }
        return query;
    }

    private String name(int station) {
        return river.stations().get(station);
    }

    private static Map<Integer, Double> at(List<Integer> stations, DoubleSupplier level) {
        Map<Integer, Double> levels = new TreeMap<>();
        stations.forEach(station -> levels.put(station, level.getAsDouble()));
        return levels;
    }

    private List<Integer> any(int size) {
        int[] stations = MathArrays.natural(river.size());
        MathArrays.shuffle(stations, random);
        return IntStream.of(stations).limit(size).boxed().toList();
    }

    private List<Integer> near(int size) {
        List<Integer> stations = any(river.size());
        return stations.stream()
                .sorted(byDistanceFrom(stations.get(0)))
                .limit(size)
                .toList();
    }

    /** The station farthest from any other is one end of a tree's longest path. */
    private List<Integer> farthest() {
        List<Integer> stations = any(river.size());
        int end = Collections.max(stations, byDistanceFrom(0));
        return List.of(end, Collections.max(stations, byDistanceFrom(end)));
    }

    private Comparator<Integer> byDistanceFrom(int station) {
        return Comparator.comparingDouble(other -> river.distance().applyAsDouble(station, other));
    }
}
