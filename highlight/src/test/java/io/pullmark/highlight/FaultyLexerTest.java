package io.pullmark.highlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Supplier;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenImpl;
import org.fife.ui.rsyntaxtextarea.TokenMakerBase;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.junit.jupiter.api.Test;

class FaultyLexerTest {
  @Test
  void anExceptionLeavesTheCodePlain() {
    assertThat(
            mark(
                "abc",
                () -> {
                  throw new ArrayIndexOutOfBoundsException();
                }))
        .isEqualTo("abc");
  }

  @Test
  void jflexsErrorLeavesTheCodePlain() {
    assertThat(
            mark(
                "abc",
                () -> {
                  throw new Error("could not match input");
                }))
        .isEqualTo("abc");
  }

  @Test
  void aMissingNativeLibraryLeavesTheCodePlain() {
    assertThat(
            mark(
                "abc",
                () -> {
                  throw new UnsatisfiedLinkError();
                }))
        .isEqualTo("abc");
  }

  @Test
  void anErrorOfTheJvmIsNotHidden() {
    assertThatThrownBy(
            () ->
                mark(
                    "abc",
                    () -> {
                      throw new OutOfMemoryError();
                    }))
        .isInstanceOf(OutOfMemoryError.class);
  }

  @Test
  void aCycleOfTokensLeavesTheCodePlain() {
    TokenImpl token = keyword(0, 1);
    token.setNextToken(token);
    assertThat(mark("abc", () -> token)).isEqualTo("abc");
  }

  @Test
  void aTokenOutsideItsLineLeavesTheCodePlain() {
    assertThat(mark("abc", () -> keyword(-1, 2))).isEqualTo("abc");
    assertThat(mark("abc", () -> keyword(4, 5))).isEqualTo("abc");
  }

  @Test
  void aTokenEndsWithItsLine() {
    assertThat(mark("ab\ncd", () -> keyword(1, 9))).isEqualTo("a«keyword b»\nc«keyword d»");
  }

  @Test
  void tokensOutOfOrderAreSortedAndMerged() {
    TokenImpl token = keyword(1, 3);
    token.setNextToken(keyword(0, 2));
    assertThat(mark("abcd", () -> token)).isEqualTo("«keyword abc»d");
  }

  @Test
  void aSurrogatePairStaysWhole() {
    assertThat(mark("😀a", () -> keyword(0, 1))).isEqualTo("«keyword 😀»a");
    assertThat(mark("😀a", () -> keyword(1, 3))).isEqualTo("😀«keyword a»");
  }

  private static TokenImpl keyword(int start, int end) {
    return new TokenImpl(new char[16], start, end - 1, start, TokenTypes.RESERVED_WORD, 0);
  }

  private static String mark(String code, Supplier<Token> tokensOfEachLine) {
    TokenMakerBase lexer =
        new TokenMakerBase() {
          @Override
          public Token getTokenList(Segment text, int state, int offset) {
            return tokensOfEachLine.get();
          }
        };
    return Marked.of(code, Language.of("faulty", () -> lexer).highlight(code));
  }
}
