/**
 * Probabilities of regions, integrated exactly along rays and corrected to the known margins.
 * It turns queries into regions, and estimates into answers with their warnings.
 */
@NullMarked
package org.limitset.engine.internal.risk;

import org.jspecify.annotations.NullMarked;
