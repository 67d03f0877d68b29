/** Puts notes, and parts of them, into the pages that embed them. */
@NullMarked
package io.pullmark.site.embed;

import org.jspecify.annotations.NullMarked;
