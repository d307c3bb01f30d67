/** How well a change in floods is found and fitted, on synthetic networks whose change is known. */
@NullMarked
package org.limitset.examples.change;

import org.jspecify.annotations.NullMarked;
