/** Folders, names, stamps and atomic writes. */
@NullMarked
package io.pullmark.site.files;

import org.jspecify.annotations.NullMarked;
