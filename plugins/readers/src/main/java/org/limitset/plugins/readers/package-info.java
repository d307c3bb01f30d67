/**
 * Readers for tables, workbooks and the downloads of river agencies.
 * Each finds the cells that hold flows; dates, numbers and time steps are then read in one way for all.
 */
@NullMarked
package org.limitset.plugins.readers;

import org.jspecify.annotations.NullMarked;
