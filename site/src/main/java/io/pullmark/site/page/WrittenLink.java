package io.pullmark.site.page;

import io.pullmark.event.LineIndex;

/**
 * A link or an image, as its author wrote it.
 *
 * @param wiki whether the destination is the name of a page, and no URL
 * @param raw whether it is in raw HTML
 * @param note the embedded note that it is in, or nothing
 */
public record WrittenLink(
    String destination,
    boolean wiki,
    boolean image,
    boolean raw,
    LineIndex.Position position,
    String note) {}
