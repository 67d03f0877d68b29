package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.oracle.CmarkGfm;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CmarkGfmProperties {
  /** GitHub's syntax and what stands around it in real text, with ¦ between two fragments. */
  private static final List<String> FRAGMENTS =
      List.of(
          """

          ¦

          ¦ ¦ ¦ ¦a¦word¦語¦：¦1¦
          > ¦
          - ¦
            ¦
          1. ¦
          # ¦*¦**¦_¦`¦(¦)¦[¦]¦](/u)¦![¦[b]¦

          [b]: /u

          ¦"¦'¦:¦;¦,¦.¦!¦=¦/¦<br>¦&amp;¦\\*¦|¦ | ¦\\|¦
          a | b
          --- | ---
          ¦
          |a|b|
          |-|:-:|
          ¦
          |-|
          ¦~~¦ ~s~ ¦
          - [ ] t¦
          - [x] t¦www.a.bc¦ www.a.bc¦http://a.b/c¦https://host¦https://u@a.b/_c_¦:80¦?q=1¦\
          a@b.cd¦mailto:¦[^a]¦

          [^a]: n

          """
              .split("¦"));

  @Provide
  Arbitrary<String> documents() {
    return Arbitraries.of(FRAGMENTS)
        .list()
        .ofMinSize(2)
        .ofMaxSize(16)
        .map(parts -> String.join("", parts) + "\n");
  }

  @Property(seed = "1", tries = 500, maxDiscardRatio = 1)
  void rendersAsCmarkGfmDoes(@ForAll("documents") String markdown) {
    Assume.that(!GfmDifference.anyMayShowIn(markdown));

    assertThat(CmarkGfm.ours(markdown)).isEqualTo(CmarkGfm.theirs(markdown));
  }
}
