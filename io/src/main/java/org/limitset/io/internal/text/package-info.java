/**
 * JSON and CSV as limitset spells them, and output folders that are replaced whole.
 * Nothing here knows of studies or models.
 */
@NullMarked
package org.limitset.io.internal.text;

import org.jspecify.annotations.NullMarked;
