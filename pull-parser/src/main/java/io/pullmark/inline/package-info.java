/** Internal: the inline parser, which turns the text of one leaf block into events. */
package io.pullmark.inline;
