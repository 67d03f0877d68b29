/** The {@code pullmark} command. Its flags are API; its classes are not. */
@NullMarked
package io.pullmark.cli;

import org.jspecify.annotations.NullMarked;
