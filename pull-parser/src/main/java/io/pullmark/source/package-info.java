/** Internal: input of any kind as chunks of whole lines, and the way back to source offsets. */
package io.pullmark.source;
