/**
 * What is particular to an agency.
 * A layout that the general reader can take is a few lines in {@code Dialects}; any other has a scan of its own.
 */
@NullMarked
package org.limitset.plugins.readers.internal.agencies;

import org.jspecify.annotations.NullMarked;
