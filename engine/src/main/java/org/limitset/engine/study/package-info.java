/**
 * What a user describes: the study, and the questions put to its model.
 * These are immutable values that check themselves, and mirror the keys of a study file.
 */
@NullMarked
package org.limitset.engine.study;

import org.jspecify.annotations.NullMarked;
