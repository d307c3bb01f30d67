/**
 * A truncated regular vine: its structure, its parameters, how they are learnt, and how events are drawn from it.
 */
@NullMarked
package org.limitset.engine.internal.network.vine;

import org.jspecify.annotations.NullMarked;
