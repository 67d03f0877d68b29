/**
 * What the parser offers the HTML module alone: a short cut to the standard writer, and a feed for
 * live pages. It is not API.
 */
package io.pullmark.push;
