/**
 * From the cells that a reader picks to a daily table of flows.
 * The order of dates, the decimal mark and the time step are decided here, from the whole file.
 */
@NullMarked
package org.limitset.plugins.readers.internal.series;

import org.jspecify.annotations.NullMarked;
