/** What the linter reads of a document's markup, and how it changes the text in it. */
package io.pullmark.markup;
