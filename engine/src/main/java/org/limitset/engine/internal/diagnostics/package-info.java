/**
 * The numbers behind the plots that check a fitted model, each as a table.
 * Also what compares it with others: refits at other levels of the threshold, and with other gauge families.
 */
@NullMarked
package org.limitset.engine.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
