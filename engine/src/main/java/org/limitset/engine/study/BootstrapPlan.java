package org.limitset.engine.study;

/**
 * How intervals are found.
 *
 * @param replicates how many refits; 0 for no intervals
 * @param block how many consecutive events are drawn together
 * @param refit what each replicate fits again
 * @param correction how a replicate corrects its probabilities
 */
public record BootstrapPlan(int replicates, int block, Refit refit, Correction correction) {

    /** No replicates, and the defaults for the rest. */
    public static final BootstrapPlan NONE = new BootstrapPlan(0, 10, Refit.ALL, Correction.FITTED);

    /** What a replicate fits again. */
    public enum Refit {
        /** Margins, threshold and gauge. */
        ALL,
        /** Threshold and gauge, on the original exponential margins; this hides the margins' uncertainty. */
        DEPENDENCE
    }

    /** What a replicate takes as the true probability of exceeding an exponential level b. */
    public enum Correction {
        /** exp(−b / the replicate's mean) where its margins were not refitted, and otherwise exp(−b). */
        FITTED,
        /** exp(−b). */
        STANDARD,
        /** Nothing: replicates are not corrected. */
        NONE
    }

    /** Checks the counts. */
    public BootstrapPlan {
        Checks.require(
                replicates >= 0 && replicates <= 100_000, "bootstrap.replicates", "from 0 to 100000", replicates);
        Checks.require(block >= 1, "bootstrap.block", "1 or more", block);
    }

    /** Returns this plan with another number of replicates. */
    public BootstrapPlan withReplicates(int count) {
        return new BootstrapPlan(count, block, refit, correction);
    }

    /** Returns this plan with another length of block. */
    public BootstrapPlan withBlock(int value) {
        return new BootstrapPlan(replicates, value, refit, correction);
    }

    /** Returns this plan with another choice of what is fitted again. */
    public BootstrapPlan withRefit(Refit value) {
        return new BootstrapPlan(replicates, block, value, correction);
    }

    /** Returns this plan with another correction. */
    public BootstrapPlan withCorrection(Correction value) {
        return new BootstrapPlan(replicates, block, refit, value);
    }
}
