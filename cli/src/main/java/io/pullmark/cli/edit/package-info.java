/** Changes users' Markdown files in place: their links, their contents and their names. */
@NullMarked
package io.pullmark.cli.edit;

import org.jspecify.annotations.NullMarked;
