/** A fitted model, as every question sees it. */
@NullMarked
package org.limitset.engine.internal.model;

import org.jspecify.annotations.NullMarked;
