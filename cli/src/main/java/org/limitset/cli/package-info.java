/**
 * The {@code limitset} command and its subcommands, one class each.
 * The commands, flags and files are the public interface; no class in this module is.
 */
@NullMarked
package org.limitset.cli;

import org.jspecify.annotations.NullMarked;
