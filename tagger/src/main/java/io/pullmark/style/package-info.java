/** Checks of English prose, as patterns over words and their tags. */
package io.pullmark.style;
