/** Parses a text that is still arriving: each whole line once, and a preview of the rest. */
package io.pullmark.live;
