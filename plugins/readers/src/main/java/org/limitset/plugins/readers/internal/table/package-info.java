/**
 * The general reader: it finds a table's header, and the role of each column and row, from evidence.
 * It knows words in many languages, but no agency.
 */
@NullMarked
package org.limitset.plugins.readers.internal.table;

import org.jspecify.annotations.NullMarked;
