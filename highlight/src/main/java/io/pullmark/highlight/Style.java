package io.pullmark.highlight;

import java.util.List;
import java.util.stream.Stream;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** What a piece of code is: its CSS class, and its colour in the light and the dark scheme. */
enum Style {
  PLAIN("", "#22262c", "#dfe3e9"),
  COMMENT("hl-comment", "#5c6570", "#9aa4b0"),
  KEYWORD("hl-keyword", "#b3204d", "#ff8fa8"),
  TYPE("hl-type", "#00697a", "#63d0dd"),
  FUNCTION("hl-function", "#6b3cc0", "#c9adff"),
  STRING("hl-string", "#1c6e2e", "#93d68c"),
  LITERAL("hl-literal", "#0b57b8", "#85bcff"),
  VARIABLE("hl-variable", "#a04400", "#ffb072"),
  META("hl-meta", "#785c00", "#e0c66b"),
  TAG("hl-tag", "#b3204d", "#ff8fa8"),
  ATTRIBUTE("hl-attribute", "#0b57b8", "#85bcff"),
  INSERTED("hl-inserted", "#1c6e2e", "#93d68c"),
  DELETED("hl-deleted", "#b3202a", "#ff9492");

  final String cssClass;
  final String light;
  final String dark;

  Style(String cssClass, String light, String dark) {
    this.cssClass = cssClass;
    this.light = light;
    this.dark = dark;
  }

  static Style ofClass(String cssClass) {
    for (Style style : values()) {
      if (style.cssClass.equals(cssClass)) {
        return style;
      }
    }
    List<String> known = Stream.of(values()).skip(1).map(style -> style.cssClass).toList();
    throw new IllegalArgumentException("unknown class " + cssClass + "; use one of " + known);
  }

  /**
   * Returns the style of a lexer's token type. Nothing is shown as an error: code in prose is often
   * a fragment, or newer than the lexer.
   */
  static Style of(int tokenType) {
    return switch (tokenType) {
      case TokenTypes.COMMENT_EOL,
          TokenTypes.COMMENT_MULTILINE,
          TokenTypes.COMMENT_DOCUMENTATION,
          TokenTypes.COMMENT_KEYWORD,
          TokenTypes.COMMENT_MARKUP,
          TokenTypes.MARKUP_COMMENT ->
          COMMENT;
      case TokenTypes.RESERVED_WORD, TokenTypes.RESERVED_WORD_2 -> KEYWORD;
      case TokenTypes.DATA_TYPE -> TYPE;
      case TokenTypes.FUNCTION -> FUNCTION;
      case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
          TokenTypes.LITERAL_CHAR,
          TokenTypes.LITERAL_BACKQUOTE,
          TokenTypes.REGEX,
          TokenTypes.MARKUP_TAG_ATTRIBUTE_VALUE,
          TokenTypes.MARKUP_CDATA,
          TokenTypes.ERROR_STRING_DOUBLE,
          TokenTypes.ERROR_CHAR ->
          STRING;
      case TokenTypes.LITERAL_BOOLEAN,
          TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
          TokenTypes.LITERAL_NUMBER_FLOAT,
          TokenTypes.LITERAL_NUMBER_HEXADECIMAL,
          TokenTypes.MARKUP_ENTITY_REFERENCE ->
          LITERAL;
      case TokenTypes.VARIABLE -> VARIABLE;
      case TokenTypes.ANNOTATION,
          TokenTypes.PREPROCESSOR,
          TokenTypes.MARKUP_DTD,
          TokenTypes.MARKUP_PROCESSING_INSTRUCTION,
          TokenTypes.MARKUP_CDATA_DELIMITER ->
          META;
      case TokenTypes.MARKUP_TAG_DELIMITER, TokenTypes.MARKUP_TAG_NAME -> TAG;
      case TokenTypes.MARKUP_TAG_ATTRIBUTE -> ATTRIBUTE;
      default -> PLAIN;
    };
  }
}
