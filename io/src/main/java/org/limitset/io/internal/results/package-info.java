/**
 * What a run found, as results.json and as tables.
 * The command's summary and report are made from the same values.
 */
@NullMarked
package org.limitset.io.internal.results;

import org.jspecify.annotations.NullMarked;
