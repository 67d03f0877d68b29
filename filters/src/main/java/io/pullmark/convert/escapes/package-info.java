/** Internal: a draft of inline Markdown, and the rules that mark what in it needs an escape. */
package io.pullmark.convert.escapes;
