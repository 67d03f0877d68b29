package io.pullmark.site.page;

import io.pullmark.event.LineIndex;

/**
 * A link or an image, as its author wrote it.
 *
 * @param wiki whether the destination is the name of a page, and no URL
 * @param depth how many lists it is in
 */
public record WrittenLink(
    String destination, boolean wiki, boolean image, LineIndex.Position position, int depth) {}
