/** Brings a site up to date with the least work. */
@NullMarked
package io.pullmark.site.generate;

import org.jspecify.annotations.NullMarked;
