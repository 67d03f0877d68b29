package io.pullmark.html;

import java.util.Locale;

/** The elements with content that the standard writer makes, with their tags ready to be copied. */
enum HtmlElement {
  A,
  BLOCKQUOTE,
  CODE,
  DD,
  DEL,
  DETAILS,
  DIV,
  DL,
  DT,
  EM,
  LI,
  MARK,
  OL,
  P,
  PRE,
  SPAN,
  STRONG,
  SUB,
  SUMMARY,
  SUP,
  TABLE,
  TBODY,
  TD,
  TH,
  THEAD,
  TR,
  UL,
  H1,
  H2,
  H3,
  H4,
  H5,
  H6;

  private static final HtmlElement[] HEADINGS = {H1, H2, H3, H4, H5, H6};

  final String tagName = name().toLowerCase(Locale.ROOT);

  @SuppressWarnings("ImmutableEnumChecker") // It is only read.
  final char[] startTag = "<".concat(tagName).concat(">").toCharArray();

  @SuppressWarnings("ImmutableEnumChecker") // It is only read.
  final char[] endTag = "</".concat(tagName).concat(">").toCharArray();

  static HtmlElement heading(int level) {
    return HEADINGS[level - 1];
  }
}
