/** Internal: drives the block scanner and the inline parser for each kind of input. */
package io.pullmark.engine;
