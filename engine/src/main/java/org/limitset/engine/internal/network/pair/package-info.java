/**
 * The distribution of two stations, on a grid. A vine knows nothing else of an edge.
 */
@NullMarked
package org.limitset.engine.internal.network.pair;

import org.jspecify.annotations.NullMarked;
