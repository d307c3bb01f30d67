/**
 * Goes from a rarity to flows: return levels, sums of flows, design floods, scenarios and footprints.
 */
@NullMarked
package org.limitset.engine.internal.design;

import org.jspecify.annotations.NullMarked;
