/**
 * The checks that only the network model has.
 */
@NullMarked
package org.limitset.engine.internal.network.checks;

import org.jspecify.annotations.NullMarked;
