/** Lets the HTML renderer copy the leaves that nobody needs as events. It is not API. */
package io.pullmark.shortcut;
