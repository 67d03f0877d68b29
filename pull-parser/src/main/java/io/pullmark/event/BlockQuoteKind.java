package io.pullmark.event;

import java.util.Locale;

/**
 * What a marker such as {@code [!NOTE]} makes of the block quote that it opens. Implement it with
 * whatever your writer needs to know, and return it from {@code ParserCallbacks.blockQuoteKind}.
 */
public interface BlockQuoteKind {
  /** {@return the value of the quote's {@code class} attribute} */
  String cssClass();

  /**
   * {@return the text right after the marker that belongs to it, and not to the title} It is empty
   * by default; a kind for {@code [!faq]- Title} would return {@code "-"}.
   */
  default String markerSuffix() {
    return "";
  }

  /** {@return the title of a quote that has no text after its marker; by default none} */
  default String defaultTitle() {
    return "";
  }

  /** {@return whether readers can fold the quote away; by default they can't} */
  default Folding folding() {
    return Folding.NONE;
  }

  /**
   * Whether a quote folds. One that does is written as {@code details}, with its title as summary.
   */
  enum Folding {
    /** It doesn't fold. */
    NONE,
    /** It folds, and starts open. */
    OPEN,
    /** It folds, and starts closed. */
    CLOSED
  }

  /** GitHub's five kinds. Their classes are {@code markdown-alert-note} and so on. */
  enum Alert implements BlockQuoteKind {
    /** {@code [!NOTE]}. */
    NOTE,
    /** {@code [!TIP]}. */
    TIP,
    /** {@code [!IMPORTANT]}. */
    IMPORTANT,
    /** {@code [!WARNING]}. */
    WARNING,
    /** {@code [!CAUTION]}. */
    CAUTION;

    @Override
    public String cssClass() {
      return "markdown-alert-" + name().toLowerCase(Locale.ROOT);
    }
  }
}
