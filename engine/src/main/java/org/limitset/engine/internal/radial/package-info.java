/**
 * The paper's model: a threshold on the radius, a truncated gamma beyond it, and probabilities along rays.
 */
@NullMarked
package org.limitset.engine.internal.radial;

import org.jspecify.annotations.NullMarked;
