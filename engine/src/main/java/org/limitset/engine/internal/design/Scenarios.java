package org.limitset.engine.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.distribution.Sampler;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Question;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.result.ScenarioSummary;
import org.limitset.engine.study.Scenario;

/** What every station does in the events of a scenario. */
public final class Scenarios {
    private static final double VALUES = 1e6;
    private static final int FEWEST_DRAWS = 2000;
    private static final int MOST_DRAWS = 20_000;

    private Scenarios() {}

    /** Returns the events of a scenario, with their probability. */
    public static Sampler.Tail events(FittedModel model, Scenario scenario, long seed) {
        Region region = Question.of(scenario, model);
        double probability = model.distribution().estimate(region).probability();
        if (!(probability > 0)) {
            throw new InputException("scenario '" + scenario.name() + "' is too rare to compute; lower its levels");
        }
        return new Sampler.Tail(() -> probability, model.sampler().given(region, Randomness.SCENARIO.stream(seed, 0)));
    }

    /** Summarises the first events that the study's seed gives. */
    public static ScenarioSummary summary(FittedModel model, Scenario scenario) {
        int stations = model.stations().size();
        int draws = (int) Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, VALUES / stations));
        Sampler.Tail tail = events(model, scenario, model.study().seed());
        double[][] columns = tail.events().columns(stations, draws);
        List<ScenarioSummary.Range> ranges = new ArrayList<>();
        for (double[] column : columns) {
            int station = ranges.size();
            Arrays.sort(column);
            DoubleFunction<ReturnLevel> quantile = p -> model.stated(station, column[(int) (p * draws)]);
            ranges.add(new ScenarioSummary.Range(quantile.apply(0.05), quantile.apply(0.5), quantile.apply(0.95)));
        }
        double perEvent = tail.probability().getAsDouble();
        return new ScenarioSummary(
                scenario, perEvent, List.copyOf(ranges), model.annual(Question.of(scenario, model), perEvent));
    }
}
