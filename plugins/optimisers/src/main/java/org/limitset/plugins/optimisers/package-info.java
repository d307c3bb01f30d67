/**
 * Optimisers within bounds.
 * The default is a quasi-Newton method; three from Commons Math need no derivatives.
 */
@NullMarked
package org.limitset.plugins.optimisers;

import org.jspecify.annotations.NullMarked;
