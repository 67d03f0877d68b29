/** Reads files and standard input, and words their problems with the flags that mend them. */
@NullMarked
package io.pullmark.cli.input;

import org.jspecify.annotations.NullMarked;
