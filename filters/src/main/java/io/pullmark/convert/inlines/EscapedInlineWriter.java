package io.pullmark.convert.inlines;

import io.pullmark.convert.escapes.InlineDraft;
import io.pullmark.convert.syntax.CharacterReferences;
import io.pullmark.convert.syntax.LinkDefinitionWriter;
import io.pullmark.convert.syntax.ParserQueries;
import io.pullmark.text.Labels;
import java.util.HashMap;
import java.util.Map;

/** Writes a draft out with its escapes, and settles what depends on the exact spelling: labels. */
final class EscapedInlineWriter {
  /** A line of raw HTML or maths that starts with one of these might start a block. */
  private static final String BLOCK_STARTS = "#>-+*_=~`:|[1!?";

  private static final String CONTINUATION_INDENT = "    ";

  private final InlineDraft draft;
  private final LinkDefinitionWriter definitions;
  private final StringBuilder out = new StringBuilder();

  /** Where each opening bracket of the draft went. */
  private final Map<Integer, Integer> brackets = new HashMap<>();

  EscapedInlineWriter(InlineDraft draft, LinkDefinitionWriter definitions) {
    this.draft = draft;
    this.definitions = definitions;
  }

  String write() {
    int at = 0;
    while (at < draft.length()) {
      at = write(at);
    }
    return out.toString();
  }

  /** Writes what starts at a position, and returns its end. */
  private int write(int at) {
    char c = draft.charAt(at);
    if (draft.isEncoded(at)) {
      int codePoint = Character.codePointAt(draft.chars(), at);
      out.append(CharacterReferences.named(codePoint));
      return at + Character.charCount(codePoint);
    } else if (draft.isEscaped(at) && (c == '[' || c == '(')) {
      out.append(draft.escapedOpener(c));
      return at + 1;
    } else if (draft.isEscaped(at) && c == ']') {
      out.append(draft.escapedCloser());
      return at + 1;
    } else if (draft.isEscaped(at)) {
      out.append('\\');
    } else if (c == '[') {
      brackets.put(at, out.length());
    } else if (c == ']') {
      return writeCloser(at);
    }
    out.append(c);
    if (c == '\n' && needsIndent(at + 1)) {
      out.append(CONTINUATION_INDENT);
    }
    return at + 1;
  }

  /** Markup can't be escaped, but no block starts on an indented line of a paragraph. */
  private boolean needsIndent(int lineStart) {
    if (draft.isMarkup(lineStart, '<')) {
      CharSequence line = draft.chars().subSequence(lineStart, draft.lineEnd(lineStart));
      return line.toString().startsWith("<think>")
          || ParserQueries.interruptsParagraph(line.toString());
    }
    return draft.rawLineEndings.get(lineStart - 1)
        && BLOCK_STARTS.indexOf(draft.charAt(lineStart)) >= 0;
  }

  private int writeCloser(int at) {
    InlineDraft.SpareLabel spare = draft.spareLabels.get(at);
    if (spare != null
        && LinkDefinitionWriter.collapse(spare.label()).equals(labelFrom(spare.opener()))) {
      int end = at + spare.label().length() + "][]".length();
      endWithoutLabel(spare, end);
      return end;
    }
    Integer opener = draft.textBrackets.get(at);
    String label = opener == null ? "" : labelFrom(opener);
    if (!label.isEmpty() && !definitions.keepUndefined(label)) {
      int bracket = brackets.getOrDefault(opener, 0);
      out.replace(bracket, bracket + 1, draft.escapedOpener('['));
      out.append(draft.innerClosers.get(at) ? draft.escapedCloser() : "]");
      return at + 1;
    }
    out.append(']');
    return at + 1;
  }

  /** What follows a shortcut must not pass for its label, its target or a definition's colon. */
  private void endWithoutLabel(InlineDraft.SpareLabel spare, int end) {
    int next = draft.after(end);
    boolean mayPassForLabel =
        draft.footnoteEnds.get(spare.opener()) || draft.wikiLinkEnds.get(spare.opener());
    if (spare.collapsed() || mayPassForLabel || (next == '[' && !draft.footnoteStarts.get(end))) {
      out.append("][]");
      return;
    }
    out.append(']');
    if (next == '(' || (next == ':' && spare.opener() == 0)) {
      draft.escape(end);
    }
  }

  /** Returns what was written since a bracket as a label, or nothing if it is too long for one. */
  private String labelFrom(int opener) {
    int start = brackets.getOrDefault(opener, 0) + 1;
    boolean fits = out.length() - start <= Labels.MAX_LENGTH;
    return fits ? LinkDefinitionWriter.collapse(out.substring(start)) : "";
  }
}
