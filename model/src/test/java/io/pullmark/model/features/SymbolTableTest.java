package io.pullmark.model.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SymbolTableTest {
  @Test
  void keepsApartStringsWhoseHashesCollide() {
    // Leading zeros leave a hash as it is.
    List<String> texts = List.of("\0", "\0\0", "\0\0a", "a", "\0a", "");
    SymbolTable symbols = new SymbolTable(0);

    texts.forEach(symbols::intern);

    assertThat(texts.stream().map(symbols::find)).containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(symbols.text(2)).isEqualTo("\0\0a");
    assertThat(symbols.find("\0\0\0a")).isEqualTo(SymbolTable.ABSENT);
  }
}
