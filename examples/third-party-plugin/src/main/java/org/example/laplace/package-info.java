/**
 * A gauge that limitset does not bundle, as a stand-alone plugin.
 * Copy this project to start one of your own.
 */
@NullMarked
package org.example.laplace;

import org.jspecify.annotations.NullMarked;
