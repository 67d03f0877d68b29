/** YAML and TOML, read within limits. */
@NullMarked
package io.pullmark.site.data;

import org.jspecify.annotations.NullMarked;
