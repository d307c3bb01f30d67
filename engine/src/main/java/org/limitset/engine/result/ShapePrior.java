package org.limitset.engine.result;

/**
 * The distribution of tail shapes ξ across the network, toward which pooled margins shrink each station's.
 *
 * @param mean its centre
 * @param spread its scale
 */
public record ShapePrior(double mean, double spread) {}
