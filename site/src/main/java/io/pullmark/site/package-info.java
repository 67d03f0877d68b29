/** Builds a folder of Markdown into a static site. Start at {@link io.pullmark.site.Site}. */
@NullMarked
package io.pullmark.site;

import org.jspecify.annotations.NullMarked;
