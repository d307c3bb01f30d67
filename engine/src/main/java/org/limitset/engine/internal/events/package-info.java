/**
 * From rows of flows to events: complete rows, peak matching, balance rules and the yearly rate.
 * It also warns of data that look wrong.
 */
@NullMarked
package org.limitset.engine.internal.events;

import org.jspecify.annotations.NullMarked;
