/** Mustache templates and the built-in theme. */
@NullMarked
package io.pullmark.site.template;

import org.jspecify.annotations.NullMarked;
