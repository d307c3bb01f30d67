package org.limitset.engine.result;

import java.util.List;

/**
 * Figures in rows and named columns, ready for a CSV file or a plot.
 *
 * @param name what the table holds, in lower-case words joined by hyphens
 * @param columns the headings
 * @param rows one cell per column: a {@link Number}, NaN where undefined, or else a text
 */
public record Table(String name, List<String> columns, List<List<Object>> rows) {}
