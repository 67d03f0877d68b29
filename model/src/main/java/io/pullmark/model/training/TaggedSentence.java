package io.pullmark.model.training;

import io.pullmark.model.PosTag;
import java.util.List;

/** The words of a training sentence, and the right tag for each. */
public record TaggedSentence(List<String> words, List<PosTag> tags) {}
