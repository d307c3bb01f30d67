/** The bundled margin families: curves of annual maxima, generalised Pareto tails of events, and a user's own table. */
@NullMarked
package org.limitset.plugins.margins;

import org.jspecify.annotations.NullMarked;
