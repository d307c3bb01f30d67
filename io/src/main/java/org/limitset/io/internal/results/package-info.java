/**
 * What every kind of result shares: asking it, typed tables, and their forms as CSV and JSON.
 * The console and the report show the same values.
 */
@NullMarked
package org.limitset.io.internal.results;

import org.jspecify.annotations.NullMarked;
