/**
 * JMH benchmarks of the kernels that a bootstrap and a query spend their time in.
 * They reach into the engine's internal packages, as no other program should.
 */
@NullMarked
package org.limitset.examples.benchmarks;

import org.jspecify.annotations.NullMarked;
