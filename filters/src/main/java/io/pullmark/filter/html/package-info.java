/** Reads raw HTML, and nests its allowed elements among Markdown's as a browser would keep them. */
package io.pullmark.filter.html;
