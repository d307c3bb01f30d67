package org.limitset.engine.internal.network.integral;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.limitset.api.internal.Student;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.network.vine.Batch;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Vine;

/**
 * How the events of one box of a cover are drawn.
 *
 * @param box its number
 * @param root the station that is drawn first
 * @param tilt what sends the others toward the region
 */
record Proposal(int box, int root, Tilt tilt) {
    private static final int PILOT = 512;
    private static final int MOST_ROUNDS = 7;

    /** A round is trusted if its weights are worth this share of its draws, and they are flattened until they are. */
    private static final double ENOUGH = 0.08;

    /** Returns a proposal that only sends its root higher, by some normal score. */
    static Proposal raised(int box, int root, double shift) {
        return new Proposal(box, root, Tilt.raising(root, shift));
    }

    /** Learns a tilt in pilot rounds, until two have had enough weight. */
    static Proposal piloted(Vine vine, Cover cover, int box, Order order) {
        Proposal proposal = new Proposal(box, order.station(0), Tilt.NONE);
        Batch batch = new Batch(vine, order, cover.boxes() > 4 ? PILOT / 2 : PILOT);
        double[][] scores = new double[order.size()][batch.count()];
        for (int round = 0, trusted = 0; round < MOST_ROUNDS && trusted < 2; round++) {
            proposal.draw(
                    cover,
                    order,
                    batch,
                    new Lattice(-1 - round, 0),
                    (chances, turn) -> Arrays.setAll(scores[turn], i -> Student.NORMAL.score(chances[i])));
            cover.weigh(batch);
            double[] weights = normalised(batch.weights(), 1);
            if (Double.isNaN(weights[0])) {
                proposal = raised(box, proposal.root, 1 + round / 2.0);
                continue;
            }
            double worth = worth(weights);
            trusted += worth > 0.7 ? 2 : worth > ENOUGH ? 1 : 0;
            for (int flattened = 0; flattened < 12 && worth(weights) < ENOUGH; flattened++) {
                weights = normalised(weights, 0.75);
            }
            proposal = new Proposal(box, proposal.root, Tilt.learn(order, scores, weights));
        }
        return proposal;
    }

    /** Fills a batch, whose mean weight then estimates this box's share of the region's probability. */
    void draw(Cover cover, Order order, Batch batch, Uniforms uniforms) {
        drawInBox(cover, order, batch, uniforms);
        cover.weigh(batch);
    }

    /** Fills a batch, whose mean weight then estimates the probability of the whole box. */
    void drawInBox(Cover cover, Order order, Batch batch, Uniforms uniforms) {
        draw(cover, order, batch, uniforms, (chances, turn) -> {});
    }

    private void draw(Cover cover, Order order, Batch batch, Uniforms uniforms, ObjIntConsumer<double[]> watcher) {
        double[] chances = new double[batch.count()];
        double[] logFactors = new double[batch.count()];
        for (int turn = 0; turn < order.size(); turn++) {
            int station = order.station(turn);
            uniforms.fill(turn, chances);
            tilt.apply(station, chances, logFactors);
            watcher.accept(chances, turn);
            batch.draw(turn, cover.limits(box, station), chances);
        }
        double[] weights = batch.weights();
        for (int i = 0; i < weights.length; i++) {
            weights[i] *= Math.exp(logFactors[i]);
        }
    }

    private static double[] normalised(double[] weights, double power) {
        double[] powers =
                Arrays.stream(weights).map(weight -> Math.pow(weight, power)).toArray();
        double sum = Arrays.stream(powers).sum();
        return Arrays.stream(powers).map(weight -> weight / sum).toArray();
    }

    private static double worth(double[] weights) {
        return 1 / Correlation.of(weights, weights, 0) / weights.length;
    }
}
