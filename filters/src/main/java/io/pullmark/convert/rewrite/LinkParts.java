package io.pullmark.convert.rewrite;

import io.pullmark.convert.syntax.LiteralSpelling;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import org.jspecify.annotations.Nullable;

/** What links and images have in common. */
record LinkParts(
    Tag.LinkType type,
    String destination,
    String title,
    String label,
    Span destinationSpan,
    Span titleSpan) {

  static @Nullable LinkParts of(@Nullable Tag tag) {
    if (tag instanceof Tag.Link a) {
      return new LinkParts(
          a.type(), a.destination(), a.title(), a.label(), a.destinationSpan(), a.titleSpan());
    } else if (tag instanceof Tag.Image a) {
      return new LinkParts(
          a.type(), a.destination(), a.title(), a.label(), a.destinationSpan(), a.titleSpan());
    }
    return null;
  }

  boolean isSameAs(LinkParts other) {
    return type == other.type && label.equals(other.label) && hasTargetOf(other);
  }

  boolean hasTargetOf(LinkParts other) {
    return destination.equals(other.destination) && title.equals(other.title);
  }

  boolean isReference() {
    return type == Tag.LinkType.REFERENCE || isOwnLabel();
  }

  /** Returns whether the link's text is its label. */
  boolean isOwnLabel() {
    return type == Tag.LinkType.COLLAPSED || type == Tag.LinkType.SHORTCUT;
  }

  String target() {
    return LiteralSpelling.target(destination, title);
  }
}
