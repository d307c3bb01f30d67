/** The fit that a parametric margin gets by default: its likelihood, its posterior, pooling and the predictive curve. */
@NullMarked
package org.limitset.api.internal.margins;

import org.jspecify.annotations.NullMarked;
