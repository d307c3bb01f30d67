package org.limitset.engine.result;

/**
 * The generalised Pareto tail of one station's events. For a curve of annual maxima it is the tail that meets that curve at the
 * threshold and at the 100-year flow.
 *
 * @param station its name
 * @param threshold the flow u at which the tail begins
 * @param scale σ
 * @param shape ξ
 * @param tailCount how many events lie above u
 */
public record MarginFit(String station, double threshold, double scale, double shape, int tailCount) {}
