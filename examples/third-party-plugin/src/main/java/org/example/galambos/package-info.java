/**
 * A gauge that limitset does not bundle, as a stand-alone plugin.
 * Copy this project to start one of your own.
 */
@NullMarked
package org.example.galambos;

import org.jspecify.annotations.NullMarked;
