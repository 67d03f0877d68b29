package io.pullmark.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

class StringsProperties {
  @Property(seed = "1", tries = 500)
  void eachMethodAgreesWithThatOfString(
      @ForAll @Chars({'a', ' ', '\t', '\n', '\r', '\u00A0', '\u3000'}) @StringLength(max = 8)
          String text,
      @ForAll @IntRange(max = 3) int count) {
    assertThat(Strings.repeat(text, count)).isEqualTo(text.repeat(count));
    assertThat(Strings.isBlank(text)).isEqualTo(text.isBlank());
    assertThat(Strings.strip(text)).isEqualTo(text.strip());
    assertThat(Strings.stripLeading(text)).isEqualTo(text.stripLeading());
    assertThat(Strings.stripTrailing(text)).isEqualTo(text.stripTrailing());
    assertThat(Strings.lines(text)).isEqualTo(text.lines().toList());
    assertThat(Strings.firstLine(text)).isEqualTo(text.lines().findFirst().orElse(""));
  }
}
