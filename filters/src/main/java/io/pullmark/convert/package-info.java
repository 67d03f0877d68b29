/** Turns events into a tree, into plain text, or back into Markdown. */
package io.pullmark.convert;
