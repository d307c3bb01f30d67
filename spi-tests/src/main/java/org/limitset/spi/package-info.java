/**
 * The conformance suites, one for each kind of plugin.
 * A test class extends the suite of its kind and passes the plugin to the constructor.
 */
@NullMarked
package org.limitset.spi;

import org.jspecify.annotations.NullMarked;
