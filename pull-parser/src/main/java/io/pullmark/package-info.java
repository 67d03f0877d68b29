/** The entry points: {@link io.pullmark.Parser} turns Markdown into events. */
package io.pullmark;
