/** What Obsidian, Foam, mdBook and MkDocs add to Markdown, as changes to events. */
@NullMarked
package io.pullmark.site.dialect;

import org.jspecify.annotations.NullMarked;
