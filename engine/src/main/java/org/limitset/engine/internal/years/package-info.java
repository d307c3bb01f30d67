/** Each station's largest flood of every water year, from daily flows, peaks and history. */
@NullMarked
package org.limitset.engine.internal.years;

import org.jspecify.annotations.NullMarked;
