/**
 * Programs that use limitset as a library.
 * Run one with examples/java.sh.
 */
@NullMarked
package org.limitset.examples;

import org.jspecify.annotations.NullMarked;
