/**
 * The moving-block bootstrap, which repeats the steps from margins to probabilities.
 * A replicate is a weight on each event, and depends on the seed and its number alone.
 */
@NullMarked
package org.limitset.engine.internal.bootstrap;

import org.jspecify.annotations.NullMarked;
