/**
 * Text, sheets, JSON and XML as rows of cells or trees of values.
 * It knows the shapes of numbers and dates, and nothing of what they mean.
 */
@NullMarked
package org.limitset.plugins.readers.internal.text;

import org.jspecify.annotations.NullMarked;
