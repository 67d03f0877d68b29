/** The output folder, its manifest and its lock. */
@NullMarked
package io.pullmark.site.output;

import org.jspecify.annotations.NullMarked;
