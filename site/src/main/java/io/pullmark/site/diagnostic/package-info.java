/** What went wrong and where, as data. */
@NullMarked
package io.pullmark.site.diagnostic;

import org.jspecify.annotations.NullMarked;
