package org.limitset.plugins.readers.internal.text;

import org.jspecify.annotations.Nullable;

/** The rows of a text file or a sheet, read once from the top. */
public interface Rows {

    /** Returns the next row that is not empty, or null at the end. */
    @Nullable
    Row next();

    /** Whether a row with too few cells may have lost one, which cannot happen in a sheet. */
    default boolean isDelimited() {
        return false;
    }
}
