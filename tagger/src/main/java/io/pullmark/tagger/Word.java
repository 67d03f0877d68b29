package io.pullmark.tagger;

import io.pullmark.event.Span;
import io.pullmark.model.PosTag;

/**
 * A token of a {@link Sentence}: a word, a part of a contraction, or a punctuation mark.
 *
 * @param text its text as a reader sees it, without the markup that may run through it
 * @param tag its part of speech
 * @param kind whether it is prose
 * @param span from its first char to its last in the source; {@link Span#NONE} if spans are off
 * @param spaceAfter whether anything parts it from the next token
 */
public record Word(String text, PosTag tag, Kind kind, Span span, boolean spaceAfter) {
  /** What a token is made of. */
  public enum Kind {
    /** Prose that the model has tagged. */
    PROSE,
    /** A code span, which counts as one singular noun. */
    CODE,
    /** A run of text in another script, tagged {@code FW} and not cut into words. */
    FOREIGN
  }
}
