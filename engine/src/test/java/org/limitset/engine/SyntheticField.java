package org.limitset.engine;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.Study;

/** Default models of synthetic flows whose dependence no tree holds: a chain, with a factor and a scale that all share. */
final class SyntheticField {
    private static final Map<Integer, Model> MODELS = new ConcurrentHashMap<>();

    private SyntheticField() {}

    static String name(int station) {
        return "s" + station;
    }

    static Model model(int stations) {
        return MODELS.computeIfAbsent(stations, size -> Danube.LIMITSET.fit(study().build(), flows(size)));
    }

    static Study.Builder study() {
        return Study.builder().learnTree().events(EventRules.DEFAULT.withEventsPerYear(50));
    }

    /** One value in twenty is missing. */
    static Flows flows(int stations) {
        Random random = new Random(stations);
        double[][] columns = new double[stations][1500];
        for (int i = 0; i < 1500; i++) {
            double shared = random.nextGaussian();
            double scale = Math.exp(0.3 * random.nextGaussian());
            double z = random.nextGaussian();
            for (int j = 0; j < stations; j++) {
                z = 0.8 * z + 0.6 * random.nextGaussian();
                columns[j][i] = random.nextInt(20) == 0 ? Double.NaN : 100 * Math.exp(0.2 * scale * (z + shared));
            }
        }
        return Flows.of(
                IntStream.range(0, stations)
                        .mapToObj(j -> new Flows.Station(name(j), ""))
                        .toList(),
                List.of(),
                columns);
    }
}
