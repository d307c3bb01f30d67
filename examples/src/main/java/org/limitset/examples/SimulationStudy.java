package org.limitset.examples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.SyntheticModel;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Draws;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;
import org.limitset.io.StudyFile;

/**
 * Simulates records from a study whose one {@code gauge} is fixed, fits each with the parameters free, and tabulates bias
 * and coverage.
 *
 * <pre>SimulationStudy STUDY RECORDS EVENTS [PLUGIN FOLDER...]</pre>
 */
public final class SimulationStudy {
    private final Map<String, List<Trial>> trials = new LinkedHashMap<>();

    private record Trial(double truth, double error, boolean covered) {}

    private SimulationStudy() {}

    /** Runs the study, and prints its table. */
    public static void main(String[] args) {
        if (args.length < 3) {
            System.err.println("usage: SimulationStudy STUDY RECORDS EVENTS [PLUGIN FOLDER...]");
            System.exit(2);
        }
        Limitset limitset =
                Limitset.load(Arrays.stream(args).skip(3).map(Path::of).toArray(Path[]::new));
        Study stated = StudyFile.read(Path.of(args[0])).study();
        SyntheticModel truth = limitset.synthetic(stated);
        Study free =
                stated.toBuilder().gauge(stated.gauge().withFixed(Map.of())).build();
        SimulationStudy study = new SimulationStudy();
        for (int record = 1; record <= Integer.parseInt(args[1]); record++) {
            Model model = limitset.fit(
                    free.toBuilder().seed(record).build(), truth.events(Integer.parseInt(args[2]), record));
            Bootstrap intervals = model.bootstrap(free.bootstrap(), free.queries(), () -> {});
            for (int c = 0; c < model.fit().cliques().size(); c++) {
                CliqueFit clique = model.fit().cliques().get(c);
                for (Map.Entry<String, Draws> parameter :
                        intervals.parameters().get(c).entrySet()) {
                    String name = parameter.getKey();
                    study.add(
                            name + " of " + String.join(" ", clique.stations()) + " (90%)",
                            // The only parameter that a stated model can leave out is κ, which is then 0.
                            stated.gauge().fixed().getOrDefault(name, 0.0),
                            clique.parameters().getOrDefault(name, Double.NaN),
                            parameter.getValue(),
                            false);
                }
            }
            for (Query query : free.queries()) {
                study.add(
                        "log10 P of " + query.name() + " (95%)",
                        truth.perEvent(query),
                        model.probability(query).perEvent(),
                        Objects.requireNonNull(intervals.perEvent().get(query.name())),
                        true);
            }
        }
        study.print();
    }

    private void add(String name, double truth, double estimate, Draws draws, boolean logarithmic) {
        trials.computeIfAbsent(name, first -> new ArrayList<>())
                .add(new Trial(
                        logarithmic ? Math.log10(truth) : truth,
                        logarithmic ? Math.log10(estimate / truth) : estimate - truth,
                        draws.lower() <= truth && truth <= draws.upper()));
    }

    private void print() {
        System.out.printf(
                "%-32s %8s %8s %8s %9s%n", "synthetic records (interval)", "truth", "bias", "RMSE", "coverage");
        trials.forEach((name, all) -> System.out.printf(
                Locale.ROOT,
                "%-32s %8.3f %8.3f %8.3f %8.0f%%%n",
                name,
                all.get(0).truth(),
                mean(all, Trial::error),
                Math.sqrt(mean(all, trial -> trial.error() * trial.error())),
                mean(all, trial -> trial.covered() ? 100 : 0)));
    }

    private static double mean(List<Trial> all, ToDoubleFunction<Trial> value) {
        return all.stream().mapToDouble(value).average().orElseThrow();
    }
}
