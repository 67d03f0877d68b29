package io.pullmark.event;

/**
 * A link reference definition: {@code [label]: destination "title"}. It makes no event of its own;
 * {@code Parser.definitions} lists them.
 *
 * @param label the label as written
 * @param destination the URL, with escapes and entities resolved
 * @param title the title, or empty
 * @param span where the whole definition is written
 * @param destinationSpan where the destination is written, without angle brackets
 * @param titleSpan where the title is written, without its quotes; {@link Span#NONE} without one
 */
public record LinkDefinition(
    String label,
    String destination,
    String title,
    Span span,
    Span destinationSpan,
    Span titleSpan) {}
