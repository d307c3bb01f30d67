/**
 * The process behind the Python and R packages, which keeps models loaded and answers in tables.
 * {@link org.limitset.cli.serve.Server} describes the exchange.
 */
@NullMarked
package org.limitset.cli.serve;

import org.jspecify.annotations.NullMarked;
