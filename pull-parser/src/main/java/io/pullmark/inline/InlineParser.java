package io.pullmark.inline;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.options.Extension;
import io.pullmark.source.LeafText;
import io.pullmark.source.Settings;
import io.pullmark.text.Chars;
import io.pullmark.text.Entities;
import io.pullmark.text.Escapes;
import java.util.Arrays;
import java.util.Set;

/**
 * Turns the text of a leaf into events: one pass over the chars finds the {@link Tokens}, the
 * delimiters among them are paired, and one pass over the tokens makes the events.
 */
public final class InlineParser {
  private final LeafText text;
  private final InlineSyntax syntax;
  private final Tokens tokens;
  private final Delimiters delimiters;

  private final Brackets brackets = new Brackets();
  private final int maxNesting;
  private final Links links;
  private final CodeSpans codeSpans;
  private final RawHtml rawHtml;
  private final InlineExtensions extensions;

  /** What each ASCII char may start; and the same, as it is without the scanners that go first. */
  private final Construct[] constructs;

  private final Construct[] builtIn;
  private final boolean hasBacktickScanner;

  /** Creates a parser for whatever is loaded into {@code text}, one leaf after another. */
  public InlineParser(
      Settings settings,
      InlineSyntax syntax,
      LeafText text,
      References references,
      EventQueue out) {

    this.text = text;
    this.syntax = syntax;
    this.tokens = new Tokens(text, out);
    this.maxNesting = settings.limits().maxNesting();
    this.delimiters = new Delimiters(text, tokens, syntax, settings.has(Extension.CJK_EMPHASIS));
    this.links = new Links(settings, text, tokens, delimiters, brackets, references);
    this.codeSpans = new CodeSpans(text, tokens);
    this.rawHtml = new RawHtml(text, tokens);
    this.extensions =
        new InlineExtensions(settings, syntax, text, tokens, delimiters, brackets, rawHtml);
    this.builtIn = settings.has(Extension.LATEX_MATH) ? Construct.WITH_LATEX : Construct.BY_ASCII;
    this.constructs = Construct.withScannersFirst(builtIn, syntax.firstTriggers());
    this.hasBacktickScanner = constructs['`'] != Construct.CODE_SPAN;
  }

  /** Adds the events of the text from a position on. */
  public void parse(int from) {
    reset(from);
    // A plain line ending is a soft break, and the queue finds those when it needs them.
    Stops stops = syntax.stops(text.hasTrailingSpaces());
    char[] chars = text.chars();
    int at = from;
    while (true) {
      at = stops.next(chars, at); // With one call, the JIT makes one copy of its loop.
      if (chars[at] == Chars.END) {
        break;
      }
      at = scanSpecial(stops, chars, at);
    }
    delimiters.pairFrom(0);
    extensions.finish();
    tokens.emitRest(maxNesting);
  }

  /**
   * Adds the events of a text that is still being written, with {@link Guesses} about its end.
   *
   * @param atEdge whether the next char to arrive will touch the text
   */
  public void parseUnfinished(int from, boolean atEdge) {
    reset(from);
    Guesses guesses = new Guesses(text, tokens, syntax, delimiters, brackets, atEdge);
    char[] chars = text.chars();
    Stops stops = syntax.stops(true);
    int at = stops.next(chars, from);
    while (at < text.length() && !guesses.cutsAt(at)) {
      int end = extensions.scanFirst(at);
      end = end == NO_MATCH ? scanUnfinished(chars[at], at, guesses) : end;
      at = stops.next(chars, end);
    }
    guesses.cutBang();
    guesses.closeBrackets();
    delimiters.pairFrom(0);
    guesses.closeDelimiters();
    extensions.finish();
    tokens.emitRest(Math.max(maxNesting, maxNesting + Guesses.MAX_CLOSERS));
  }

  private int scanUnfinished(char c, int at, Guesses guesses) {
    return switch (c) {
      case '`' -> codeSpans.scanUnfinished(at);
      case '<' -> scanUnfinishedAngle(at, guesses);
      case '$', '\\' -> {
        int end = extensions.scanUnfinishedFormula(at, guesses);
        yield end == NO_MATCH ? scanBuiltIn(at) : end;
      }
      case '\n' -> LineBreaks.scan(text, tokens, at);
      default -> scanBuiltIn(at);
    };
  }

  private int scanBuiltIn(int at) {
    char c = text.chars()[at];
    return (c < builtIn.length ? builtIn[c] : Construct.EXTENSION).scan(this, at);
  }

  private void reset(int from) {
    tokens.reset(from);
    delimiters.truncate(0);
    links.reset();
    codeSpans.reset();
    rawHtml.reset();
    extensions.reset();
  }

  /** Scans what starts with a special char, and returns the position at which to go on. */
  private int scanSpecial(Stops stops, char[] chars, int at) {
    char c = chars[at];
    if (c == '`' && !hasBacktickScanner) { // The commonest by far is spared the virtual call.
      return codeSpans.scan(chars, at);
    } else if (c == '\n') {
      return LineBreaks.scan(text, tokens, at);
    }
    return stops.isFalseAlarm(chars, at) ? at + 1 : Construct.at(constructs, c).scan(this, at);
  }

  private int scanExtension(int at) {
    int end = extensions.scan(at);
    if (end != NO_MATCH) {
      return end;
    }
    return text.chars()[at] == '"' ? markupChar(at) : at + 1;
  }

  private int scanBackslash(int at) {
    char[] chars = text.chars();
    if (chars[at + 1] == '\n') {
      return LineBreaks.addHard(text, tokens, at, at + 2);
    }
    if (!Escapes.isEscape(chars, at)) {
      return markupChar(at);
    }
    tokens.addReplacement(at, at + 2, String.valueOf(chars[at + 1]));
    return at + 2;
  }

  private int scanEntity(int at) {
    int end = Entities.scan(text.chars(), at);
    String decoded = end == NO_MATCH ? null : Entities.decode(text.chars(), at, end);
    if (decoded == null) {
      return markupChar(at);
    }
    tokens.addReplacement(at, end, decoded);
    return end;
  }

  private int scanAngle(int at) {
    int end = Autolinks.scan(text, tokens, at);
    return end == NO_MATCH ? rawHtml.scan(at) : end;
  }

  private int scanUnfinishedAngle(int at, Guesses guesses) {
    int end = scanAngle(at);
    return end < 0 && guesses.cutsAtAngle(at, end) ? at : textIfNegative(end, at);
  }

  private int textIfNegative(int end, int at) {
    return end >= 0 ? end : markupChar(at);
  }

  private int markupChar(int at) {
    tokens.addMarkupChar(at);
    return at + 1;
  }

  /**
   * What a special char may start. Each has a class of its own so that the JIT compiles it apart.
   * Behind a switch they are inlined into one huge method, which takes seconds longer to get fast.
   */
  private enum Construct {
    CODE_SPAN {
      @Override
      int scan(InlineParser parser, int at) {
        return parser.codeSpans.scan(parser.text.chars(), at);
      }
    },
    EMPHASIS {
      @Override
      int scan(InlineParser parser, int at) {
        return parser.delimiters.scan(at);
      }
    },
    LINK_START {
      @Override
      int scan(InlineParser parser, int at) {
        return parser.links.open(at);
      }
    },
    LINK_END {
      @Override
      int scan(InlineParser parser, int at) {
        return parser.links.close(at);
      }
    },
    ESCAPE {
      @Override
      int scan(InlineParser parser, int at) {
        return parser.scanBackslash(at);
      }
    },
    ENTITY {
      @Override
      int scan(InlineParser parser, int at) {
        return parser.scanEntity(at);
      }
    },
    ANGLE {
      @Override
      int scan(InlineParser parser, int at) {
        return parser.textIfNegative(parser.scanAngle(at), at);
      }
    },
    CLOSING_ANGLE {
      @Override
      int scan(InlineParser parser, int at) {
        return parser.markupChar(at);
      }
    },
    LATEX_MATH {
      @Override
      int scan(InlineParser parser, int at) {
        int end = parser.extensions.scanLatex(at);
        return end == NO_MATCH ? parser.scanBackslash(at) : end;
      }
    },
    SCANNER_FIRST {
      @Override
      int scan(InlineParser parser, int at) {
        int end = parser.extensions.scanFirst(at);
        return end == NO_MATCH ? parser.scanBuiltIn(at) : end;
      }
    },
    EXTENSION {
      @Override
      int scan(InlineParser parser, int at) {
        return parser.scanExtension(at);
      }
    };

    private static final Construct[] BY_ASCII = new Construct[128];

    private static final Construct[] WITH_LATEX;

    static {
      Arrays.fill(BY_ASCII, EXTENSION);
      BY_ASCII['`'] = CODE_SPAN;
      BY_ASCII['*'] = EMPHASIS;
      BY_ASCII['_'] = EMPHASIS;
      BY_ASCII['['] = LINK_START;
      BY_ASCII[']'] = LINK_END;
      BY_ASCII['\\'] = ESCAPE;
      BY_ASCII['&'] = ENTITY;
      BY_ASCII['<'] = ANGLE;
      BY_ASCII['>'] = CLOSING_ANGLE;
      WITH_LATEX = BY_ASCII.clone();
      WITH_LATEX['\\'] = LATEX_MATH;
    }

    static Construct[] withScannersFirst(Construct[] builtIn, Set<Character> triggers) {
      Construct[] table = triggers.isEmpty() ? builtIn : builtIn.clone();
      for (char trigger : triggers) {
        if (trigger < table.length) {
          table[trigger] = SCANNER_FIRST;
        }
      }
      return table;
    }

    /** Only syntax of the user's starts with a char beyond ASCII. */
    static Construct at(Construct[] table, char c) {
      return c < table.length ? table[c] : SCANNER_FIRST;
    }

    abstract int scan(InlineParser parser, int at);
  }
}
