package org.limitset.engine.result;

/**
 * One level at one station, both as a flow and as a return period.
 *
 * @param station its name
 * @param years the return period; NaN without a yearly rate of events
 * @param flow in the units of the data
 */
public record ReturnLevel(String station, double years, double flow) {}
