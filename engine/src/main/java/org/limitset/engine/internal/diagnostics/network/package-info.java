/**
 * The checks that only the network model has.
 */
@NullMarked
package org.limitset.engine.internal.diagnostics.network;

import org.jspecify.annotations.NullMarked;
