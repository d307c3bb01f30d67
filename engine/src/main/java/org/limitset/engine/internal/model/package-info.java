/**
 * Composes the plugins that a study names, and runs the steps from flows to a fitted model.
 * Risk, simulation, diagnostics and the bootstrap all start from that model.
 */
@NullMarked
package org.limitset.engine.internal.model;

import org.jspecify.annotations.NullMarked;
