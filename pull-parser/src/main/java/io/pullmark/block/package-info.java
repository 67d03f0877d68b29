/** Internal: the block scanner, which records structure on a tape, one line at a time. */
package io.pullmark.block;
