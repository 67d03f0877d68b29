/** What the parser emits and what filters and renderers consume. */
package io.pullmark.event;
