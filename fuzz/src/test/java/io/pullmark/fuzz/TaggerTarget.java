package io.pullmark.fuzz;

import static io.pullmark.fuzz.Checks.requireSame;
import static io.pullmark.testkit.Invariants.require;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.LinkAttributes;
import io.pullmark.event.Tag;
import io.pullmark.event.Thinking;
import io.pullmark.filter.Filters;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.model.PosTag;
import io.pullmark.style.Finding;
import io.pullmark.style.StyleChecker;
import io.pullmark.tagger.PosFilter;
import io.pullmark.tagger.Sentence;
import io.pullmark.tagger.Tagger;
import io.pullmark.tagger.Word;
import io.pullmark.testkit.Invariants;
import java.util.List;

/** Words cover their text, findings lie in their sentence, and unwrapping gives the original. */
final class TaggerTarget {
  private static final Tagger TAGGER = Tagger.english();

  private static final List<EventFilter> WRAPPERS =
      List.of(
          new PosFilter(),
          new PosFilter().withTags(PosTag.NN, PosTag.PERIOD),
          StyleChecker.standard().marking(TAGGER),
          StyleChecker.standard().without("ad-word").marking(TAGGER));

  private static final EventFilter UNWRAP =
      Filters.replaceElements(
          tag ->
              tag instanceof Tag.Custom
                  && !(tag instanceof LinkAttributes || tag instanceof Thinking),
          (start, content) -> content);

  private TaggerTarget() {}

  static void check(Input input) {
    String text = input.text();
    switch (input.choice(0, 2)) {
      case 0 -> checkWordsCover(text);
      case 1 -> TAGGER.tagMarkdown(text).forEach(TaggerTarget::checkSentence);
      default ->
          checkWrapping(
              input.parser().build().parse(text).toList(),
              WRAPPERS.get(input.choice(2, 2)),
              text.length());
    }
  }

  private static void checkWordsCover(String text) {
    int end = 0;
    for (Sentence sentence : TAGGER.tagText(text)) {
      checkSentence(sentence);
      for (Word word : sentence.words()) {
        requireBlank(text.substring(end, (int) word.span().start()));
        end = (int) word.span().end();
        requireSame("a word's source", text.substring((int) word.span().start(), end), word.text());
      }
    }
    requireBlank(text.substring(end));
  }

  private static void requireBlank(String gap) {
    require(gap.matches("[\\x00-\\x20\\p{Z}\\u200B\\uFEFF]*+"), "is in no word:", gap);
  }

  private static void checkSentence(Sentence sentence) {
    requireSame(
        "the count of tags",
        sentence.words().size(),
        TAGGER.tag(sentence.words().stream().map(Word::text).toList()).size());
    for (Finding finding : StyleChecker.standard().check(sentence)) {
      require(
          sentence.span().contains(finding.span()) && sentence.text().contains(finding.text()),
          "outside its sentence:",
          finding);
    }
  }

  private static void checkWrapping(List<Event> events, EventFilter wrapper, int length) {
    List<Event> wrapped = Events.of(events).through(wrapper).toList();
    Invariants.assertWellFormed(wrapped, length);
    require(
        !HtmlRenderer.standard().render(wrapped.iterator()).contains("\0"),
        "NUL in the HTML of",
        wrapped);
    requireSame(
        "unwrapped",
        events,
        Events.of(wrapped).through(UNWRAP.andThen(Filters.mergeText())).toList());
  }
}
