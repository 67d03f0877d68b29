/** Internal: writes the content of a leaf as Markdown, from a draft to its final text. */
package io.pullmark.convert.inlines;
