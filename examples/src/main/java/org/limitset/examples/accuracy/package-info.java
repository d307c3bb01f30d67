/**
 * The accuracy study: limitset's answers on synthetic events, beside the exact probabilities of the models behind them.
 * Run it with examples/accuracy.sh.
 */
@NullMarked
package org.limitset.examples.accuracy;

import org.jspecify.annotations.NullMarked;
