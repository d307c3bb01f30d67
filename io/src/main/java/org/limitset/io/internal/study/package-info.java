/**
 * Study files and what they point to: edge lists, and folders of data.
 * The same schema, as JSON, is how a saved model carries its study.
 */
@NullMarked
package org.limitset.io.internal.study;

import org.jspecify.annotations.NullMarked;
