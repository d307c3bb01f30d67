/**
 * Small dense matrices, for loops too hot for a library's set-up cost, and a quiet start for the library.
 * Shared by bundled plugins; not public API.
 */
@NullMarked
package org.limitset.plugins.internal.matrices;

import org.jspecify.annotations.NullMarked;
