/**
 * HTML output: {@link io.pullmark.html.HtmlRenderer} drives an {@link io.pullmark.html.HtmlWriter},
 * which you can subclass.
 */
package io.pullmark.html;
