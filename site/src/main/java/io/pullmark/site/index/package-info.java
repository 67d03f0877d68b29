/** What is made from all pages together: the navigation and the link check. */
@NullMarked
package io.pullmark.site.index;

import org.jspecify.annotations.NullMarked;
