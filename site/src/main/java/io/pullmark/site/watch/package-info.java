/** Builds again as sources and settings change. */
@NullMarked
package io.pullmark.site.watch;

import org.jspecify.annotations.NullMarked;
