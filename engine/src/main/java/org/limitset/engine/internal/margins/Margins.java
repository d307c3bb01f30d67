package org.limitset.engine.internal.margins;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.api.Points;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.ShapePrior;

/** Every station's margin, and the events on the exponential scale that they give. */
public final class Margins {
    private final Flows events;
    private final List<Margin> margins;
    private final List<MarginFit> fits;
    private final Optional<ShapePrior> prior;
    private final Supplier<Points> exponential;
    private final Supplier<FlowTables> tables = new Lazy<>(() -> new FlowTables(this));

    Margins(
            Flows events,
            List<Margin> margins,
            List<MarginFit> fits,
            Optional<ShapePrior> prior,
            Supplier<Points> exponential) {
        this.events = events;
        this.margins = margins;
        this.fits = fits;
        this.prior = prior;
        this.exponential = new Lazy<>(exponential);
    }

    /** Returns the original events, in a replicate too. */
    public Flows events() {
        return events;
    }

    public Margin of(int station) {
        return margins.get(station);
    }

    /** Returns the tails; none for data on the exponential scale. */
    public List<MarginFit> fits() {
        return fits;
    }

    /** Returns what the tails share, if they are pooled. */
    public Optional<ShapePrior> prior() {
        return prior;
    }

    /** Returns the events on the exponential scale, with NaN in a gap. */
    public Points exponential() {
        return exponential.get();
    }

    /** Returns the margins as tables, for the millions of values of a simulation. */
    public FlowTables tables() {
        return tables.get();
    }

    /** Returns the flows at a point on the exponential scale. */
    public double[] toFlows(double[] x) {
        double[] flows = new double[x.length];
        Arrays.setAll(flows, j -> margins.get(j).toFlow(x[j]));
        return flows;
    }

    /** Returns the same margins with each event counting as often as given, and those that never do left out. */
    public Margins resampled(int[] repeats) {
        Points all = exponential();
        return new Margins(
                events, margins, fits, prior, () -> weighted(margins.size(), repeats, j -> i -> all.value(i, j)));
    }

    static Points weighted(int stations, int[] repeats, IntFunction<IntToDoubleFunction> columnOf) {
        int[] drawn =
                IntStream.range(0, repeats.length).filter(i -> repeats[i] > 0).toArray();
        double[][] columns = new double[stations][drawn.length];
        for (int j = 0; j < stations; j++) {
            IntToDoubleFunction column = columnOf.apply(j);
            for (int k = 0; k < drawn.length; k++) {
                columns[j][k] = column.applyAsDouble(drawn[k]);
            }
        }
        return Points.ofColumns(
                columns, Arrays.stream(drawn).mapToDouble(i -> repeats[i]).toArray());
    }
}
