/** A folder of Markdown as a static site, which is brought up to date with the least work. */
@NullMarked
package io.pullmark.cli.site;

import org.jspecify.annotations.NullMarked;
