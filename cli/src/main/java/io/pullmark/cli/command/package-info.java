/** One class for each command. */
@NullMarked
package io.pullmark.cli.command;

import org.jspecify.annotations.NullMarked;
