/** The index that a site's search reads in the browser. */
@NullMarked
package io.pullmark.site.search;

import org.jspecify.annotations.NullMarked;
