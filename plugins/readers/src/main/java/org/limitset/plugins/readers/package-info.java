/**
 * The readers of flow files, as plugins. Each recognises a format and hands it to the layers under {@code internal}:
 * text, series, table and agencies, each of which uses only those before it.
 */
@NullMarked
package org.limitset.plugins.readers;

import org.jspecify.annotations.NullMarked;
