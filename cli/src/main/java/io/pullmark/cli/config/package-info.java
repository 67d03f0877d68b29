/** The config file. */
@NullMarked
package io.pullmark.cli.config;

import org.jspecify.annotations.NullMarked;
