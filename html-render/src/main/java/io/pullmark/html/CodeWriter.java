package io.pullmark.html;

import io.pullmark.html.Highlighter.Token;
import java.util.List;

/**
 * Writes the content of a code block with colours, line numbers or both. A token that spans lines
 * is cut at each line's end, so that the elements nest.
 */
final class CodeWriter {
  private final Markup markup;
  private final Output out;
  private final boolean lineNumbers;
  private final String code;
  private int line;
  private boolean inLine;

  private CodeWriter(Markup markup, Output out, boolean lineNumbers, String code) {
    this.markup = markup;
    this.out = out;
    this.lineNumbers = lineNumbers;
    this.code = code;
  }

  static void write(
      String code,
      String language,
      int linesBefore,
      HtmlConfig.Builder settings,
      Markup markup,
      Output out) {
    Highlighter highlighter = settings.highlighter;
    List<Token> tokens =
        highlighter == null || language.isEmpty()
            ? List.of()
            : highlighter.highlight(language, code);
    CodeWriter writer = new CodeWriter(markup, out, settings.lineNumbers, code);
    writer.line = linesBefore;
    writer.write(tokens);
  }

  private void write(List<Token> tokens) {
    int written = 0;
    for (Token token : tokens) {
      if (token.start() < written || token.end() < token.start() || token.end() > code.length()) {
        throw new IllegalStateException(
            String.format(
                "the highlighter gave %s, which is not within %s..%s",
                token, written, code.length()));
      }
      write(written, token.start(), "");
      write(token.start(), token.end(), token.cssClass());
      written = token.end();
    }
    write(written, code.length(), "");
    endLine();
  }

  private void write(int start, int end, String cssClass) {
    for (int at = start; at < end; ) {
      int lineEnd = at;
      while (lineEnd < end && code.charAt(lineEnd) != '\n') {
        lineEnd++;
      }
      startLine();
      writePart(code.substring(at, lineEnd), cssClass);
      if (lineEnd < end) {
        endLine();
        out.write('\n');
      }
      at = lineEnd + 1;
    }
  }

  private void writePart(String part, String cssClass) {
    if (cssClass.isEmpty() || part.isEmpty()) {
      out.writeEscaped(part);
    } else {
      markup.attribute("class", cssClass);
      markup.textElement(HtmlElement.SPAN, part);
    }
  }

  private void startLine() {
    if (lineNumbers && !inLine) {
      markup.attribute("class", "line");
      markup.attribute("data-line", Integer.toString(++line));
      markup.startTag(HtmlElement.SPAN);
      inLine = true;
    }
  }

  private void endLine() {
    if (inLine) {
      markup.endTag(HtmlElement.SPAN);
      inLine = false;
    }
  }
}
