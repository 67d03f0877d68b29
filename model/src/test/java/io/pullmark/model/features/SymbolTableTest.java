package io.pullmark.model.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SymbolTableTest {
  @Test
  void keepsApartStringsWhoseKeysCollide() {
    // One more in a char makes up for 131 less in the next.
    List<String> texts = List.of("a\u0283", "b\u0200", "c\u017D", "a", "\0a", "");
    SymbolTable symbols = new SymbolTable(0);

    texts.forEach(symbols::intern);

    assertThat(texts.stream().map(symbols::find)).containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(symbols.text(2)).isEqualTo("c\u017D");
    assertThat(symbols.find("d\u00FA")).isEqualTo(SymbolTable.ABSENT);
  }
}
