/**
 * The checks that only the radial model has.
 */
@NullMarked
package org.limitset.engine.internal.radial.checks;

import org.jspecify.annotations.NullMarked;
