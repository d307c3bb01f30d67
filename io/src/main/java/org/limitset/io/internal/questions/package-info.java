/**
 * Each kind of result, in one file: what a study asks for, how a model answers, and the tables that hold the answers.
 * A new one also takes a line in META-INF/services.
 */
@NullMarked
package org.limitset.io.internal.questions;

import org.jspecify.annotations.NullMarked;
