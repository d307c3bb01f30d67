/**
 * Two margins that limitset does not bundle: one with the default fit,
 * and one with an estimator of its own.
 */
@NullMarked
package org.example.gumbel;

import org.jspecify.annotations.NullMarked;
