/**
 * Internal: what the Markdown writer knows of the syntax, and the spelling of labels and literals.
 */
package io.pullmark.convert.syntax;
