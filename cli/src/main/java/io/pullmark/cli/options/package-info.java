/** The flags that commands share. */
@NullMarked
package io.pullmark.cli.options;

import org.jspecify.annotations.NullMarked;
