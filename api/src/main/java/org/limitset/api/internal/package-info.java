/**
 * What the engine and the bundled readers share about flow files: archives and units.
 * It is no part of the plugin interface, and may change at any time.
 */
@NullMarked
package org.limitset.api.internal;

import org.jspecify.annotations.NullMarked;
