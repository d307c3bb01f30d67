/**
 * What every model of dependence offers, and the regions that it is asked about. The steps that answer, simulate and
 * resample know a model only through this package.
 */
@NullMarked
package org.limitset.engine.internal.distribution;

import org.jspecify.annotations.NullMarked;
