/**
 * Synthetic events and daily flows from models whose true probabilities are known.
 * They serve the examples, the accuracy study and anyone who wants to try a method before trusting it.
 */
@NullMarked
package org.limitset.cli.synth;

import org.jspecify.annotations.NullMarked;
