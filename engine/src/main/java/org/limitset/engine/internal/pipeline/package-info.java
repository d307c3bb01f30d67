/** Runs the steps from records to a fitted model, and back to one from its snapshot. Start reading here. */
@NullMarked
package org.limitset.engine.internal.pipeline;

import org.jspecify.annotations.NullMarked;
