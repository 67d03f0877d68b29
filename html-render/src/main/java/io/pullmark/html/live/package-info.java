/** Renders the changing end of a live page, and writes its changes as patches. */
package io.pullmark.html.live;
