package org.limitset.engine.internal.risk;

/**
 * The probability of a region in one event.
 *
 * @param uncorrected as the model gives it
 * @param correction the factor that brings the model's margins to the true ones
 * @param probability their product, within what the margins allow
 * @param effectiveAngles (Σ t)² / Σ t² over the rays' contributions t
 */
public record Estimate(double uncorrected, double correction, double probability, double effectiveAngles) {}
