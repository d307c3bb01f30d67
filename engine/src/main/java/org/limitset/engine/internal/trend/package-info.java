/** Change over time: the network's test of it, a fitted trend, and the conditions that answers are for. */
@NullMarked
package org.limitset.engine.internal.trend;

import org.jspecify.annotations.NullMarked;
