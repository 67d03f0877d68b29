/** Keeps a site up to date as its sources change. */
@NullMarked
package io.pullmark.cli.watch;

import org.jspecify.annotations.NullMarked;
