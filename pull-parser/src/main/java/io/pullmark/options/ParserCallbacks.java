package io.pullmark.options;

import io.pullmark.event.BlockQuoteKind;
import io.pullmark.event.LineIndex;
import io.pullmark.event.Span;
import io.pullmark.event.Tag.LinkType;
import java.util.Objects;
import java.util.Optional;

/**
 * Decisions that the parser leaves to you; override those that you want. They are called on the
 * thread that pulls the events, so the callbacks of a shared parser must be thread-safe. What they
 * throw comes out of the iterator.
 */
public interface ParserCallbacks {
  /**
   * A reference to a label that has no definition.
   *
   * @param label the label as written
   * @param type {@code REFERENCE}, {@code COLLAPSED} or {@code SHORTCUT}
   * @param image whether it would be an image
   * @param span where the whole reference stands, even if spans are off
   * @param position the line and column at which it starts
   */
  record BrokenLink(
      String label, LinkType type, boolean image, Span span, LineIndex.Position position) {}

  /**
   * Where a {@link BrokenLink} should lead.
   *
   * @param destination the URL
   * @param title the title, or empty for none
   */
  record LinkTarget(String destination, String title) {
    /** Checks for null. */
    public LinkTarget {
      Objects.requireNonNull(destination, "destination");
      Objects.requireNonNull(title, "title");
    }

    /**
     * Creates a target without a title.
     *
     * @param destination the URL
     */
    public LinkTarget(String destination) {
      this(destination, "");
    }
  }

  /**
   * Called once for each reference that has no definition. By default it stays text.
   *
   * @param link the reference
   * @return where it should lead, or empty to leave it as text
   */
  default Optional<LinkTarget> brokenLink(BrokenLink link) {
    return Optional.empty();
  }

  /**
   * Called once for each block quote that opens with a marker, {@code [!name]}, if {@link
   * Extension#BLOCK_QUOTE_KINDS} is on. If you return a kind, the rest of the line becomes the
   * quote's title. By default GitHub's five are accepted, in any letter case, alone on their line.
   *
   * @param name what stands between {@code [!} and {@code ]}; it may hold balanced brackets
   * @param rest the rest of the line as written, less its trailing spaces
   * @return the quote's kind, or empty to leave the marker as text
   */
  default Optional<BlockQuoteKind> blockQuoteKind(String name, String rest) {
    if (rest.isEmpty()) {
      for (BlockQuoteKind.Alert alert : BlockQuoteKind.Alert.values()) {
        if (alert.name().equalsIgnoreCase(name)) {
          return Optional.of(alert);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Called once for each block that {@link Extension#YAML_METADATA} or {@link
   * Extension#PLUS_METADATA} finds below the first line. HTML leaves such a block out, and it may
   * have been meant as a section between two thematic breaks. By default nothing happens.
   *
   * @param position the line and column of its opening delimiter
   */
  default void metadataBelowTop(LineIndex.Position position) {}
}
