/**
 * The way in for Java programs: {@link org.limitset.engine.Limitset} fits a study, and the model answers questions.
 * The engine finds its plugins at run time, reads no file itself and prints nothing.
 */
@NullMarked
package org.limitset.engine;

import org.jspecify.annotations.NullMarked;
