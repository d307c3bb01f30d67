package org.limitset.engine.internal.network.edges;

import java.util.List;

/**
 * The families that a clique may have.
 *
 * @param families the one that the study names, or those among which {@code auto} chooses
 * @param auto whether it is the latter, in which case they are set up for pairs
 */
public record Entrants(List<EdgeFamily> families, boolean auto) {
    /** Returns what several cliques must have in common to share their family and tail shape. */
    List<Object> kind() {
        return auto ? List.of(families) : families.get(0).kind();
    }
}
