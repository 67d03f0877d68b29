/** Which source becomes which output, and where each link leads. */
@NullMarked
package io.pullmark.site.link;

import org.jspecify.annotations.NullMarked;
