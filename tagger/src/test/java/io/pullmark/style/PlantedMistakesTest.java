package io.pullmark.style;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.style.PlantedMistakes.Planted;
import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class PlantedMistakesTest {
  private static final int SAMPLE = 1000;

  @Test
  void eachRuleFindsFourInFiveOfTheMistakesThatArePlantedInRealSentences() throws IOException {
    Linter linter = Linter.builder().style(Linter.Style.DOCS).build();
    Map<String, List<Boolean>> byRule = new TreeMap<>();

    PlantedMistakes.in(List.of(Shared.path("sites"), Shared.path("corpus/book")))
        .forEach(
            (kind, all) -> {
              Collections.shuffle(all, new Random(1));
              List<Planted> sample = all.subList(0, Math.min(SAMPLE, all.size()));
              List<Boolean> found = sample.stream().map(one -> one.isFoundBy(linter)).toList();
              byRule
                  .computeIfAbsent(sample.get(0).rule(), unused -> new ArrayList<>())
                  .addAll(found);
              System.out.printf(
                  "%s: %d of %d%n", kind, Collections.frequency(found, true), found.size());
            });

    assertThat(byRule)
        .hasSize(8)
        .allSatisfy(
            (rule, found) ->
                assertThat(Collections.frequency(found, true) / (double) found.size())
                    .as(rule)
                    .isGreaterThanOrEqualTo(0.8));
  }
}
