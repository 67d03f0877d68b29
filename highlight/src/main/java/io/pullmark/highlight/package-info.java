/** Syntax highlighting for code blocks, by {@link io.pullmark.highlight.CodeHighlighter}. */
package io.pullmark.highlight;
