package org.limitset.engine.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.distribution.FlowTotal;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.flows.CommonUnit;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.TotalLevel;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Targets;

/** The T-year sum of some stations' flows. It is sought as the sum when all stations are at one exponential level. */
public final class Total {
    private static final int DRAWS = 10_000;

    private final FittedModel model;
    private final Targets.Sum sum;
    private final int[] stations;
    private final List<String> warnings = new ArrayList<>();
    private final CommonUnit unit;
    private final Crossing crossing;

    public Total(FittedModel model, Targets.Sum sum) {
        model.requireJoint("totals", sum.stations().size());
        this.model = model;
        this.sum = sum;
        this.stations = model.stations().positions("totals", sum.stations());
        this.unit = CommonUnit.of("totals", model.stations().columns(stations), warnings::add);
        model.margins().mixture("totals", stations).ifPresent(warnings::add);
        this.crossing =
                Crossing.of(model, t -> region(model, t), sum.years(), model.level("totals", stations[0], sum.years()));
    }

    /** Returns the sum, and each station's mean share of the sums above it. */
    public TotalLevel level() {
        double[] factors = unit.factors();
        double[] shares = new double[stations.length];
        EventSource events = model.sampler()
                .given(
                        crossing.region(),
                        Randomness.SCENARIO.stream(model.study().seed(), 0));
        for (int i = 0; i < DRAWS; i++) {
            double[] flows = events.nextFlows();
            double total = IntStream.range(0, stations.length)
                    .mapToDouble(k -> factors[k] * flows[stations[k]])
                    .sum();
            Arrays.setAll(shares, k -> shares[k] + flows[stations[k]] / total / DRAWS);
        }
        double flow = flowAt(model, crossing.at());
        Estimate estimate = model.distribution().estimate(crossing.region());
        return new TotalLevel(
                sum.years(),
                flow,
                unit.unit(),
                IntStream.range(0, stations.length)
                        .mapToObj(k -> model.stated("totals", sum.stations().get(k), Level.flow(shares[k] * flow)))
                        .toList(),
                Stream.concat(
                                warnings.stream(),
                                estimate.roughness().map(doubt -> "totals: the probability of a sum " + doubt).stream())
                        .toList(),
                estimate.error());
    }

    /** Returns the sum in a replicate. */
    public double flowIn(FittedModel replicate) {
        return flowAt(replicate, crossing.in(replicate, t -> region(replicate, t)));
    }

    private Region region(FittedModel fitted, double t) {
        return new Region(
                List.of(),
                Optional.empty(),
                Optional.of(new FlowTotal(stations, unit.factors(), fitted.margins(), flowAt(fitted, t))));
    }

    private double flowAt(FittedModel fitted, double t) {
        double[] factors = unit.factors();
        return IntStream.range(0, stations.length)
                .mapToDouble(k -> factors[k] * fitted.margins().of(stations[k]).toFlow(t))
                .sum();
    }
}
