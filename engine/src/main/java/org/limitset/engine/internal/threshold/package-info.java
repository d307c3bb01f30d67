/**
 * Runs a threshold estimator over events.
 * It splits them into the exceedances, which the model describes, and the rest, which are counted.
 */
@NullMarked
package org.limitset.engine.internal.threshold;

import org.jspecify.annotations.NullMarked;
