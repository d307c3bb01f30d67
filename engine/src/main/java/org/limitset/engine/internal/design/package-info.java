/**
 * Goes from a rarity to flows: sums of flows, design floods and flows for a life.
 * It also says what the rest of the network does in such floods.
 */
@NullMarked
package org.limitset.engine.internal.design;

import org.jspecify.annotations.NullMarked;
