/** The standard streams, output files, and the failures that end a command. */
@NullMarked
package io.pullmark.cli.console;

import org.jspecify.annotations.NullMarked;
