/**
 * Stretches a gauge's limit set until it has standard margins.
 * Shared by bundled plugins; not public API.
 */
@NullMarked
package org.limitset.plugins.internal.scaling;

import org.jspecify.annotations.NullMarked;
