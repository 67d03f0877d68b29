package io.pullmark.convert.rewrite;

import io.pullmark.convert.blocks.HeadingWriter;
import io.pullmark.convert.syntax.LiteralSpelling;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.text.Strings;
import java.util.List;

/** Edits the markers of a block whose tag has changed, and leaves its content alone. */
final class MarkerEditor {
  private MarkerEditor() {}

  static boolean canEdit(Block old, Block fresh) {
    if (old.tag instanceof Tag.Heading && fresh.tag instanceof Tag.Heading) {
      return !old.content().isEmpty();
    } else if (old.tag instanceof Tag.CodeBlock was && fresh.tag instanceof Tag.CodeBlock now) {
      return was.isFenced() && was.fence().equals(now.fence());
    } else if (old.tag instanceof Tag.ListBlock was && fresh.tag instanceof Tag.ListBlock now) {
      return was.tight() == now.tight()
          && was.start() == now.start()
          && was.isOrdered() == now.isOrdered()
          && old.children.size() == fresh.children.size();
    }
    return false;
  }

  static void edit(Draft draft, Block old, Block fresh) {
    SourceLines source = draft.source;
    if (old.tag instanceof Tag.Heading was && fresh.tag instanceof Tag.Heading now) {
      editHeading(draft, old, was, now);
    } else if (fresh.tag instanceof Tag.CodeBlock code) {
      int info = source.skip(old.start() + code.fence().length(), " \t");
      draft.edits.replace(info, source.lineEnd(info), LiteralSpelling.info(code.info()));
    } else if (fresh.tag instanceof Tag.ListBlock list) {
      for (Block item : old.children) {
        int marker = source.skip(item.start(), "0123456789");
        draft.edits.replace(marker, marker + 1, String.valueOf(list.marker()));
      }
    }
  }

  private static void editHeading(Draft draft, Block old, Tag.Heading was, Tag.Heading now) {
    SourceLines source = draft.source;
    List<Event> content = old.content();
    int contentStart = (int) content.get(0).span().start();
    int contentEnd = (int) content.get(content.size() - 1).span().end();
    int lineEnd = source.lineEnd(contentEnd);
    String hashes = Strings.repeat("#", now.level());
    String attributes = HeadingWriter.suffix(now, draft.dialect);
    boolean keepsTail = attributes.equals(HeadingWriter.suffix(was, draft.dialect));
    if (!keepsTail) {
      draft.edits.replace(contentEnd, lineEnd, attributes);
    }
    if (was.level() == now.level()) {
      return;
    } else if (lineEnd >= old.end()) {
      draft.edits.replace(old.start(), old.start() + was.level(), hashes);
      int closing = source.skip(contentEnd, " \t");
      if (keepsTail && source.skip(closing, "#") - closing == was.level()) {
        draft.edits.replace(closing, closing + was.level(), hashes);
      }
    } else if (now.level() <= 2) {
      int underline = source.skip(source.lineStart(old.end()), " \t>");
      int end = source.skip(underline, "=-");
      draft.edits.replace(
          underline, end, Strings.repeat(now.level() == 1 ? "=" : "-", end - underline));
    } else {
      draft.edits.replace(old.start(), contentStart, hashes + " ");
      draft.edits.replace(lineEnd, old.end(), "");
    }
  }
}
