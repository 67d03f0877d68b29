/** Files, streams and failures, for all commands. */
@NullMarked
package io.pullmark.cli.support;

import org.jspecify.annotations.NullMarked;
