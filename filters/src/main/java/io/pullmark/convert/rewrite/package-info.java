/** Internal: finds the smallest edits that make a source read as its filtered events. */
package io.pullmark.convert.rewrite;
