package io.pullmark.cli.page;

import io.pullmark.event.LineIndex;

/**
 * A link or an image, as its author wrote it.
 *
 * @param wiki whether the destination is the name of a page, and no URL
 * @param depth how many lists it is in
 */
public record Link(
    String destination, boolean wiki, boolean image, LineIndex.Position position, int depth) {}
