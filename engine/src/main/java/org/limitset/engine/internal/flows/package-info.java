/**
 * From files to one table of flows.
 * Each file goes to the reader that recognises it, and their tables are joined by date.
 */
@NullMarked
package org.limitset.engine.internal.flows;

import org.jspecify.annotations.NullMarked;
