package org.limitset.plugins.margins;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.FloodCurve;
import org.limitset.api.State;

/**
 * The generalised Pareto survival function, averaged over the posterior of σ and ξ. It has no end point.
 *
 * <p>Its cumulative hazard is computed at nodes that are even in log(1 + z / σ), as they are needed, and joined by cubics.
 * Both directions use that one curve, so each undoes the other.
 */
final class PredictiveTail implements FloodCurve {
    private static final double STEP = 0.125;
    private static final int NODES = 256;

    /** Posterior weights below this share are dropped, but for the likeliest positive shape. */
    private static final double NEGLIGIBLE = 1e-6;

    private final double[] shapes;
    private final double[] scales;
    private final double[] weights;
    private final double[] logWeights;
    private final ShapePooling.Prior prior;
    private final double meanShape;
    private final double meanScale;
    private final AtomicReferenceArray<@Nullable Node> nodes = new AtomicReferenceArray<>(NODES + 1);

    /** The cumulative hazard, and its slope per step. */
    private record Node(double hazard, double slope) {}

    /** Takes a mixture, and the prior that it came from. */
    PredictiveTail(double[] shapes, double[] scales, double[] weights, ShapePooling.Prior prior) {
        double mass = Arrays.stream(weights).sum();
        this.shapes = shapes;
        this.scales = scales;
        this.weights = weights;
        this.prior = prior;
        this.logWeights =
                Arrays.stream(weights).map(weight -> Math.log(weight / mass)).toArray();
        this.meanShape = TailLikelihood.dot(weights, shapes) / mass;
        this.meanScale = TailLikelihood.dot(weights, scales) / mass;
    }

    static PredictiveTail of(TailLikelihood likelihood, ShapePooling.Prior shared) {
        double[] prior = ShapePooling.weights(shared.mean(), shared.spread());
        double[] posterior = new double[TailLikelihood.SHAPES * TailLikelihood.SCALES];
        double total = likelihood.under(prior);
        int unbounded = posterior.length - 1;
        for (int k = posterior.length - 1; k >= 0; k--) {
            posterior[k] = likelihood.weight(k) * prior[k / TailLikelihood.SCALES] / total;
            unbounded = shapeOf(k) > 0 && posterior[k] > posterior[unbounded] ? k : unbounded;
        }
        int always = unbounded;
        int[] kept = IntStream.range(0, posterior.length)
                .filter(k -> posterior[k] > NEGLIGIBLE || k == always)
                .toArray();
        return new PredictiveTail(
                Arrays.stream(kept).mapToDouble(PredictiveTail::shapeOf).toArray(),
                Arrays.stream(kept).mapToDouble(likelihood::scale).toArray(),
                Arrays.stream(kept).mapToDouble(k -> posterior[k]).toArray(),
                shared);
    }

    @Override
    public Basis basis() {
        return Basis.EXCESS;
    }

    @Override
    public Map<String, Double> parameters() {
        return State.EMPTY.with("scale", meanScale).with("shape", meanShape).asNumbers();
    }

    @Override
    public State state() {
        return State.EMPTY
                .with("priorMean", prior.mean())
                .with("priorSpread", prior.spread())
                .with("shapes", shapes)
                .with("scales", scales)
                .with("weights", weights);
    }

    @Override
    public double hazard(double z) {
        double position = Math.log1p(z / meanScale) / STEP;
        int cell = (int) Math.min(position, NODES);
        return cell == NODES
                ? node(NODES).hazard + (position - NODES) * node(NODES).slope
                : new Cubic(node(cell), node(cell + 1)).at(position - cell);
    }

    @Override
    public double flow(double hazard) {
        int low = 0;
        int high = 16;
        while (high < NODES && node(high).hazard <= hazard) {
            low = high;
            high *= 2;
        }
        if (node(high).hazard <= hazard) {
            return meanScale * Math.expm1(STEP * (NODES + (hazard - node(NODES).hazard) / node(NODES).slope));
        }
        while (high - low > 1) {
            int middle = (low + high) / 2;
            boolean below = node(middle).hazard <= hazard;
            low = below ? middle : low;
            high = below ? high : middle;
        }
        return meanScale * Math.expm1(STEP * (low + new Cubic(node(low), node(high)).solve(hazard)));
    }

    private static double shapeOf(int node) {
        return TailLikelihood.shape(node / TailLikelihood.SCALES);
    }

    private Node node(int index) {
        Node node = nodes.get(index);
        if (node == null) {
            node = exact(meanScale * Math.expm1(STEP * index));
            nodes.set(index, node);
        }
        return node;
    }

    private Node exact(double z) {
        double[] terms = new double[shapes.length];
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < terms.length; k++) {
            double base = 1 + shapes[k] * z / scales[k];
            terms[k] = base > 0 ? logWeights[k] - Math.log(base) / shapes[k] : Double.NEGATIVE_INFINITY;
            largest = Math.max(largest, terms[k]);
        }
        double survival = 0;
        double density = 0;
        for (int k = 0; k < terms.length; k++) {
            if (terms[k] > largest - 30) {
                double share = Math.exp(terms[k] - largest);
                survival += share;
                density += share / (scales[k] + shapes[k] * z);
            }
        }
        return new Node(z == 0 ? 0 : -largest - Math.log(survival), STEP * (meanScale + z) * density / survival);
    }

    /** Hermite's cubic between two nodes, with slopes held to where it keeps rising. */
    private record Cubic(double start, double rise, double first, double last) {
        Cubic(Node from, Node to) {
            this(
                    from.hazard,
                    to.hazard - from.hazard,
                    Math.min(from.slope, 2 * (to.hazard - from.hazard)),
                    Math.min(to.slope, 2 * (to.hazard - from.hazard)));
        }

        double at(double t) {
            return start + t * (first + t * (3 * rise - 2 * first - last + t * (first + last - 2 * rise)));
        }

        double solve(double hazard) {
            double t = (hazard - start) / rise;
            double move = 1;
            for (int step = 0; step < 40 && Math.abs(move) > 1e-8; step++) {
                double slope = first + t * (6 * rise - 4 * first - 2 * last + 3 * t * (first + last - 2 * rise));
                move = (hazard - at(t)) / slope;
                t = Math.max(0, Math.min(1, t + move));
            }
            return t;
        }
    }
}
