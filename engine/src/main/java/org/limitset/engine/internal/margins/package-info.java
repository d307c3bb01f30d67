/**
 * Each station's map between flows and the standard exponential scale, from its family's curve and its events' ranks.
 * {@code MarginFitting} is the way in, and {@code Margins} is what later steps use.
 */
@NullMarked
package org.limitset.engine.internal.margins;

import org.jspecify.annotations.NullMarked;
