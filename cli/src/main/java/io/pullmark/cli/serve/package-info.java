/** Shows a site in a browser on this machine, and reloads it. */
@NullMarked
package io.pullmark.cli.serve;

import org.jspecify.annotations.NullMarked;
