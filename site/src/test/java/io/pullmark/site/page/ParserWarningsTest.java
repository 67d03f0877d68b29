package io.pullmark.site.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.options.ParserCallbacks;
import java.lang.reflect.Method;
import org.junit.jupiter.api.Test;

class ParserWarningsTest {
  @Test
  void noCallbackIsLeftToItsDefaultInPlaceOfTheUsers() {
    assertThat(ParserWarnings.class.getMethods())
        .extracting(Method::getDeclaringClass)
        .doesNotContain(ParserCallbacks.class);
  }
}
