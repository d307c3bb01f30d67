/** What the radial and the network model each offer the pipeline, which is all that it knows of them. */
@NullMarked
package org.limitset.engine.internal.method;

import org.jspecify.annotations.NullMarked;
