package org.limitset.plugins.classic;

/**
 * A local minimum along a {@link Diagonal}.
 *
 * @param rest the smallest coordinate left there, min x − t
 * @param cost g<sub>base</sub>(x − t) − rest/γ
 * @param kinked whether it lies on a kink of the base, where it is not stationary
 */
record Dip(double rest, double cost, boolean kinked) {}
