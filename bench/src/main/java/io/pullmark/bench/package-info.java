/** JMH benchmarks, each beside a peer, and the command that prints their ratios. */
@NullMarked
package io.pullmark.bench;

import org.jspecify.annotations.NullMarked;
