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
