/** Turns flags and the config file into a parser, filters, a renderer or a site. */
@NullMarked
package io.pullmark.cli.pipeline;

import org.jspecify.annotations.NullMarked;
