/**
 * Each station's distribution: ranks in the body and a generalised Pareto tail.
 * It maps flows to the standard exponential scale and back.
 */
@NullMarked
package org.limitset.engine.internal.margins;

import org.jspecify.annotations.NullMarked;
