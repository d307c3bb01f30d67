/**
 * The checks that only the radial model has.
 */
@NullMarked
package org.limitset.engine.internal.diagnostics.radial;

import org.jspecify.annotations.NullMarked;
