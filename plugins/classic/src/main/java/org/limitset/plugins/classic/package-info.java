/**
 * The gauges of the literature that need no JAR of their own.
 * Also the two ways to build on other families: a shared exponential factor, and a mixture.
 */
@NullMarked
package org.limitset.plugins.classic;

import org.jspecify.annotations.NullMarked;
