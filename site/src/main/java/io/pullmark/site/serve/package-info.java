/** Shows a site in a browser on this machine, and reloads it. */
@NullMarked
package io.pullmark.site.serve;

import org.jspecify.annotations.NullMarked;
