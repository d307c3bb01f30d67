/**
 * Runs an optimiser plugin to true convergence, for any model.
 */
@NullMarked
package org.limitset.engine.internal.fit;

import org.jspecify.annotations.NullMarked;
