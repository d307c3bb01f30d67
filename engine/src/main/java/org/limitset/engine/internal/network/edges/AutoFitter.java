package org.limitset.engine.internal.network.edges;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.limitset.api.GaugeFamily;

/** Fits {@code auto} to a clique, pair by pair. */
final class AutoFitter implements CliqueFitter {
    private final int[] stations;
    private final List<String> names;
    private final Ladders ladders;

    /** The shapes with their ladders, which all cliques share. */
    record Ladders(List<GaugeFamily> families, List<TailShape> shapes, List<Ladder> all, SharedDensities densities) {

        static Ladders of(List<GaugeFamily> families, Bins bins) {
            List<TailShape> shapes = EdgeCopula.available(families).stream()
                    .flatMap(copula -> DoubleStream.of(12, 6, 3, 1.5, 0.8, 0.4, 0.15, 0)
                            .mapToObj(angular -> new TailShape(Optional.of(copula), angular)))
                    .toList();
            return new Ladders(
                    families,
                    shapes,
                    shapes.stream().map(shape -> new Ladder(shape, bins)).toList(),
                    new SharedDensities());
        }
    }

    AutoFitter(int[] stations, List<String> names, Ladders ladders) {
        this.stations = stations;
        this.names = names;
        this.ladders = ladders;
    }

    @Override
    public List<TailShape> shapes() {
        return ladders.shapes;
    }

    @Override
    public Candidate under(int shape) {
        Ladder ladder = ladders.all.get(shape);
        return new Candidate() {
            @Override
            public double[] fit(List<double[]> counts) {
                double[] rhos = new double[counts.size()];
                Arrays.setAll(rhos, p -> ladder.fit(counts.get(p)));
                return rhos;
            }

            @Override
            public double score(double[] rhos, List<double[]> counts) {
                return IntStream.range(0, rhos.length)
                        .mapToDouble(p -> ladder.score(rhos[p], counts.get(p)))
                        .sum();
            }

            @Override
            public double logLikelihood(double[] rhos, List<double[]> counts) {
                return IntStream.range(0, rhos.length)
                        .mapToDouble(p -> ladder.logLikelihood(rhos[p], counts.get(p)))
                        .sum();
            }
        };
    }

    @Override
    public CliqueEdges at(int shape, double[] rhos) {
        TailShape chosen = shapes().get(shape);
        return CliqueEdges.auto(
                stations,
                names,
                ladders.families,
                chosen.copula().orElseThrow(),
                rhos,
                Arrays.stream(rhos).map(chosen::kappa).toArray());
    }

    @Override
    public CliqueEdges replicateAt(int shape, double[] rhos) {
        return at(shape, rhos).withDensities(pair -> ladders.densities.near(shapes().get(shape), rhos[pair]));
    }

    @Override
    public int sharedParameters() {
        return 2;
    }
}
