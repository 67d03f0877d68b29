/** One Markdown file as a whole HTML page: front matter, links, templates and the theme. */
@NullMarked
package io.pullmark.cli.page;

import org.jspecify.annotations.NullMarked;
