/**
 * Tests each station's daily record for spikes, changes of unit, steps, trends, constant runs and gaps in floods.
 * It changes no value: it only names the days that a user should look at.
 */
@NullMarked
package org.limitset.engine.internal.screening;

import org.jspecify.annotations.NullMarked;
