/** Expands the includes of mdBook and MkDocs, before a text is parsed. */
@NullMarked
package io.pullmark.site.include;

import org.jspecify.annotations.NullMarked;
