/**
 * The logistic gauge, under which all the stations of a clique are extreme together.
 * It is linear in 1/γ, so a fit needs two numbers per point.
 */
@NullMarked
package org.limitset.plugins.logistic;

import org.jspecify.annotations.NullMarked;
