/**
 * The steps of an analysis, one package each, and the small pieces that all of them use.
 * Nothing here or below is public API: it may change in any release.
 */
@NullMarked
package org.limitset.engine.internal;

import org.jspecify.annotations.NullMarked;
