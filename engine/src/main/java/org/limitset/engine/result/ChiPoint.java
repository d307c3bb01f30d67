package org.limitset.engine.result;

import java.util.List;

/**
 * One point of χ(u) = P(every station of a set is above its u quantile) / (1 − u).
 *
 * @param stations the set
 * @param u the quantile level
 * @param empirical χ from counting events
 * @param model χ from the model
 */
public record ChiPoint(List<String> stations, double u, double empirical, double model) {}
