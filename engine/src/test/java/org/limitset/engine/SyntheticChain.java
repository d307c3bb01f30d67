package org.limitset.engine;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.limitset.api.Flows;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.pipeline.Pipeline;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.internal.radial.Dependence;
import org.limitset.engine.internal.radial.RadialModel;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.Records;
import org.limitset.engine.study.Study;

/** Synthetic events at stations a, b, c, …, from a Gaussian copula along a chain. */
public final class SyntheticChain {
    private SyntheticChain() {}

    public static String name(int station) {
        return String.valueOf((char) ('a' + station));
    }

    /** Returns one column per station, on standard exponential margins. */
    public static double[][] exponential(int stations, int events, double rho, long seed) {
        Random random = new Random(seed);
        double[][] columns = new double[stations][events];
        for (int i = 0; i < events; i++) {
            double z = random.nextGaussian();
            for (int j = 0; j < stations; j++) {
                columns[j][i] = -Math.log(0.5 * Erfc.value(z / Math.sqrt(2)));
                z = rho * z + Math.sqrt(1 - rho * rho) * random.nextGaussian();
            }
        }
        return columns;
    }

    /** Returns undated flows with generalised Pareto margins of scale 100, rounded so that there are ties. */
    public static Flows flows(int stations, int events, double shape, long seed) {
        return table(
                Arrays.stream(exponential(stations, events, 0.8, seed))
                        .map(column -> Arrays.stream(column)
                                .map(x -> Math.rint(1000 * Math.expm1(shape * x) / shape) / 10)
                                .toArray())
                        .toArray(double[][]::new),
                List.of());
    }

    public static Flows table(double[][] columns, List<LocalDate> dates) {
        return Flows.of(
                IntStream.range(0, columns.length)
                        .mapToObj(j -> new Flows.Station(name(j), ""))
                        .toList(),
                dates,
                columns);
    }

    /** Returns the paper's method on the chain, at 50 events a year. */
    public static Study.Builder study(int stations) {
        Study.Builder study = Danube.papersMethod()
                .events(new EventRules(
                        Optional.empty(), Optional.empty(), List.of(), 0, List.of(), OptionalDouble.of(50)));
        IntStream.range(1, stations).forEach(j -> study.clique(name(j - 1), name(j)));
        return study;
    }

    /** Returns the engine's own model of a study. */
    public static FittedModel fitted(Study study, Flows flows) {
        return new Pipeline(Catalogue.discover(List.of()), Workers.SERIAL).fit(study, Records.of(flows), warning -> {});
    }

    /** Returns the fit of a radial model. */
    public static Dependence radial(FittedModel model) {
        return ((RadialModel) model.distribution()).dependence();
    }
}
