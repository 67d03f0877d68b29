/** Internal: from events to blocks of prose, and from those to tokens and sentences. */
package io.pullmark.prose;
