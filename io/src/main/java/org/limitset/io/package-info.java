/**
 * Study files, model.json and result tables, as the command reads and writes them.
 * Start from {@link org.limitset.io.StudyFile}.
 */
@NullMarked
package org.limitset.io;

import org.jspecify.annotations.NullMarked;
