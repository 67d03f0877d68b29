package io.pullmark.lsp;

import static io.pullmark.lsp.Conversation.objects;
import static io.pullmark.lsp.Conversation.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownServerTest {
  /** LSP4J logs each bad message with a stack trace. The field keeps the logger's level alive. */
  private static final Logger LOG = Logger.getLogger("org.eclipse.lsp4j");

  @TempDir Path folder;
  private Path page;
  private Path guide;
  private Conversation editor;

  @BeforeEach
  void makeASite() throws IOException {
    LOG.setLevel(Level.OFF);
    page = Files.writeString(folder.resolve("page.md"), "");
    guide = Files.createDirectory(folder.resolve("sub")).resolve("the guide.md");
    Files.writeString(guide, "# Guide\n\n## First steps\n\n<a id=\"raw\"></a>\n");
    editor = new Conversation(folder);
  }

  private static String at(int line, int character) {
    return "{'line':" + line + ",'character':" + character + "}";
  }

  private static String from(String start, String end) {
    return "'range':{'start':" + start + ",'end':" + end + "}";
  }

  private static List<String> describe(List<JsonObject> diagnostics) {
    return diagnostics.stream()
        .map(one -> range(one) + " " + one.get("code").getAsString())
        .toList();
  }

  @Test
  void diagnosticsFollowChangesThatAreCountedInUtf16() {
    editor
        .open(page, "# T\r\n😀 Open an file.")
        .change(
            "{"
                + from(at(1, 8), at(1, 10))
                + ",'text':'a'},{"
                + from(at(1, 10), at(1, 10))
                + ",'text':'old '}")
        .run();

    assertThat(describe(editor.diagnostics())).containsExactly("1:8-1:9 a-an");
  }

  @Test
  void aTextWithoutAFileIsCheckedAndAWholeTextCanReplaceIt() {
    editor.open("untitled:1", "").change("{'text':'the the [x](y.md)'}").run();

    assertThat(describe(editor.diagnostics())).containsExactly("0:0-0:7 repeated-word");
  }

  @Test
  void closingADocumentClearsItsDiagnostics() {
    editor
        .open(page, "the the end")
        .tell("textDocument/didClose", "{'textDocument':{'uri':'" + page.toUri() + "'}}")
        .run();

    assertThat(editor.diagnostics()).isEmpty();
  }

  @Test
  void brokenLinksAndAnchorsAreFoundInTextsThatAreNotSaved() {
    editor
        .open(guide, "# Renamed")
        .open(
            page,
            "# Top part\n[a](no.md) [b](#top-part) [c](#no)\n[[the guide#Renamed]] [[the guide#Guide]]")
        .run();

    assertThat(describe(editor.diagnostics()))
        .containsExactly("1:0-1:10 broken-link", "1:26-1:34 broken-link", "2:22-2:41 broken-link");
  }

  @Test
  void aQuickFixChangesOnlyWhatIsWrong() {
    editor
        .open(page, "😀 Open a *old* file. Its a bug.")
        .ask("codeAction", "," + from(at(0, 8), at(0, 8)) + ",'context':{'diagnostics':[]}")
        .run();

    assertThat(editor.results(1))
        .map(
            action -> {
              JsonObject edit =
                  objects(
                          action
                              .getAsJsonObject("edit")
                              .getAsJsonObject("changes")
                              .get(page.toUri().toString()))
                      .get(0);
              return action.get("kind").getAsString()
                  + " "
                  + range(edit)
                  + " "
                  + edit.get("newText").getAsString();
            })
        .containsExactly("quickfix 0:9-0:9 n", "source.fixAll 0:9-0:24 n *old* file. It'");
  }

  @Test
  void highlightsAreSemanticTokens() {
    editor.open(page, "😀 It is.\n\nThey are in it.").ask("semanticTokens/full", "").run();

    assertThat(editor.answer(1).get("result"))
        .hasToString("{\"data\":[0,6,2,4,0,2,5,3,4,0,0,4,2,5,0]}");
  }

  @Test
  void sectionsNestInTheOutlineAndFoldWithOtherBlocks() {
    editor
        .open(page, "# A `b`\n\n## C\n```\n# no\n```\n\n#\ntext\n")
        .ask("documentSymbol", "")
        .ask("foldingRange", "")
        .run();

    assertThat(editor.results(1))
        .map(one -> one.get("name").getAsString() + " " + range(one))
        .containsExactly("A b 0:0-5:3", "# 7:0-8:4");
    assertThat(objects(editor.results(1).get(0).get("children")))
        .map(Conversation::range)
        .containsExactly("2:0-5:3");
    assertThat(editor.results(2))
        .map(one -> one.get("startLine") + "-" + one.get("endLine"))
        .containsExactly("0-5", "2-5", "3-5", "7-8");
  }

  @Test
  void aLinkLeadsToTheLineOfItsAnchor() throws IOException {
    editor.open(
        page, "[a](sub/the%20guide.md#first-steps)\n[[the guide#raw]]\n[b](https://example.com)");
    for (int line = 0; line < 3; line++) {
      editor.ask("definition", ",'position':" + at(line, 2));
    }
    editor.run();

    assertThat(editor.results(1))
        .map(one -> one.get("uri").getAsString() + " " + range(one))
        .containsExactly(guide.toRealPath().toUri() + " 2:0-2:0");
    assertThat(editor.results(2)).map(Conversation::range).containsExactly("4:0-4:0");
    assertThat(editor.results(3)).isEmpty();
  }

  @Test
  void pathsAnchorsAndWikilinksAreCompleted() {
    editor.open(page, "[a](su\n[a](sub/the%20guide.md#f\n[[th\n[a](#\nplain (text\n# Own");
    for (int line = 0; line < 5; line++) {
      editor.ask("completion", ",'position':" + at(line, 99));
    }
    editor.run();

    assertThat(completions(1)).containsExactly("0:4-0:6 page.md", "0:4-0:6 sub/the%20guide.md");
    assertThat(completions(2))
        .containsExactly("1:23-1:24 guide", "1:23-1:24 first-steps", "1:23-1:24 raw");
    assertThat(completions(3)).containsExactly("2:2-2:4 page", "2:2-2:4 the guide");
    assertThat(completions(4)).containsExactly("3:5-3:5 own");
    assertThat(completions(5)).isEmpty();
  }

  private List<String> completions(int request) {
    return editor.results(request).stream()
        .map(item -> item.getAsJsonObject("textEdit"))
        .map(edit -> range(edit) + " " + edit.get("newText").getAsString())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{not json",
        "",
        "[]",
        "null",
        "{}",
        "{\"jsonrpc\":\"2.0\",\"id\":77,\"result\":1}",
        "{\"jsonrpc\":\"2.0\",\"method\":\"no/such\"}",
        "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\"}",
        "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\",\"params\":{\"textDocument\":3}}",
        "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didChange\",\"params\":{\"textDocument\":{\"uri\":\"x\"}}}"
      })
  void theServerGoesOnAfterABadMessage(String body) {
    editor.frame(body).open(page, "the the end").run();

    assertThat(editor.diagnostics()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "junk\r\n\r\n",
        "Content-Length: x\r\n\r\n",
        "Content-Length: -5\r\n\r\n",
        "Content-Length: 2147483647\r\n\r\n",
        "Content-Length: 2\r\n\r\n{\"too\":\"long\"}"
      })
  void theServerGoesOnAfterABadHeader(String bytes) {
    editor.raw(bytes).open(page, "the the end").run();

    assertThat(editor.diagnostics()).hasSize(1);
  }

  @Test
  void aBadRequestGetsAnErrorAndARangePastTheEndMeansTheEnd() {
    editor
        .request("no/such", "{}")
        .ask("foldingRange", "")
        .request("textDocument/definition", "null")
        .open(page, "the")
        .change("{" + from(at(0, 99), at(99, 0)) + ",'text':' the end'}")
        .run();

    assertThat(List.of(1, 2, 3)).allMatch(request -> editor.answer(request).has("error"));
    assertThat(describe(editor.diagnostics())).containsExactly("0:0-0:7 repeated-word");
  }

  @Test
  void anExitIsOrderlyOnlyAfterAShutdown() {
    assertThat(new Conversation(folder).tell("exit", "null").run().orderly).isFalse();
    assertThat(editor.request("shutdown", "null").tell("exit", "null").run().orderly).isTrue();
    assertThat(editor.answer(1).has("result")).isTrue();
  }
}
