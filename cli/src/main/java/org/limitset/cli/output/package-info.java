/**
 * What a run leaves behind: the printed summary, results.json, model.json and the CSV tables.
 * Files appear whole or not at all.
 */
@NullMarked
package org.limitset.cli.output;

import org.jspecify.annotations.NullMarked;
