/**
 * What the parser offers the HTML and filter modules alone: pipelines that are pushed, and a feed
 * for live pages. It is not API.
 */
package io.pullmark.push;
