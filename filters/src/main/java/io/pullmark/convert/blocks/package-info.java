/** Internal: writes blocks as Markdown, with the prefixes of their containers. */
package io.pullmark.convert.blocks;
