/** The forms in which commands print their results. */
@NullMarked
package io.pullmark.cli.format;

import org.jspecify.annotations.NullMarked;
