package io.pullmark.cli.format;

import io.pullmark.event.Span;
import io.pullmark.model.PosTag;
import io.pullmark.model.Treebank;
import io.pullmark.tagger.Tagger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Counts how often a tagger agrees with a treebank, given its tokens and given its raw text. */
public final class TaggerEvaluation {
  private final Tagger tagger;
  private long sentences;
  private long words;
  private long rightTags;

  // Of the sentences that have their raw text.
  private long goldTokens;
  private long ownTokens;
  private long sameTokens;
  private long sameTokensAndTags;

  public TaggerEvaluation(Tagger tagger) {
    this.tagger = tagger;
  }

  public void add(Treebank.Sentence gold) {
    sentences++;
    words += gold.words().size();
    List<PosTag> tags = tagger.tag(gold.words());
    for (int i = 0; i < tags.size(); i++) {
      rightTags += tags.get(i) == gold.tags().get(i) ? 1 : 0;
    }
    if (!gold.text().isEmpty()) {
      addRaw(gold);
    }
  }

  /** A token is right if it covers the same chars. A gold one that isn't in the text is missed. */
  private void addRaw(Treebank.Sentence gold) {
    Map<Span, PosTag> own = new HashMap<>();
    tagger
        .tagText(gold.text())
        .forEach(sentence -> sentence.words().forEach(word -> own.put(word.span(), word.tag())));
    ownTokens += own.size();
    goldTokens += gold.words().size();
    int at = 0;
    for (int i = 0; i < gold.words().size(); i++) {
      int start = gold.text().indexOf(gold.words().get(i), at);
      if (start >= 0) {
        at = start + gold.words().get(i).length();
        PosTag tag = own.get(new Span(start, at));
        sameTokens += tag != null ? 1 : 0;
        sameTokensAndTags += tag == gold.tags().get(i) ? 1 : 0;
      }
    }
  }

  public String report() {
    String report =
        "sentences: "
            + sentences
            + "\nwords: "
            + words
            + "\n"
            + percent("accuracy, given the tokens", rightTags, words);
    if (goldTokens > 0) {
      report += percent("token F1, from raw text", 2 * sameTokens, goldTokens + ownTokens);
      report +=
          percent("token and tag F1, from raw text", 2 * sameTokensAndTags, goldTokens + ownTokens);
    }
    return report;
  }

  private static String percent(String name, long part, long whole) {
    return String.format(Locale.ROOT, "%s: %.2f%%\n", name, 100.0 * part / Math.max(whole, 1));
  }
}
