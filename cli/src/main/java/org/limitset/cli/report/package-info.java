/**
 * The HTML reports of {@code run} and {@code compare}, each one file that works offline.
 * Text and tables are written here and by the jte templates; scripts draw the plots from figures embedded as JSON.
 */
@NullMarked
package org.limitset.cli.report;

import org.jspecify.annotations.NullMarked;
