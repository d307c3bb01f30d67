package org.limitset.engine.internal.distribution;

import java.util.List;
import java.util.function.Supplier;
import org.limitset.api.Parameter;
import org.limitset.engine.internal.graph.GraphicalGauge;
import org.limitset.engine.result.GaugeFit;

/**
 * The gauges of a fitted model.
 *
 * @param fit what users see of them
 * @param free each clique's fitted parameters, with their bounds
 * @param whole the gauge of all stations
 */
public record Gauges(GaugeFit fit, List<List<Parameter>> free, Supplier<GraphicalGauge> whole) {}
