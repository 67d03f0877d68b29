/** One Markdown file as a whole HTML page. */
@NullMarked
package io.pullmark.site.page;

import org.jspecify.annotations.NullMarked;
