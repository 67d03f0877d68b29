package io.pullmark.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.pullmark.site.Site;
import io.pullmark.style.Linter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An editor's messages, which are sent all at once, and the server's. JSON has single quotes. */
final class Conversation {
  private static final Optional<Linter> LINTER =
      Optional.of(Linter.builder().style(Linter.Style.DOCS).build());
  private static final Site SITE = Site.standard();

  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private List<JsonObject> received = List.of();
  private String uri = "";
  private int requests;
  boolean orderly;

  Conversation(Path folder) {
    request("initialize", "{'capabilities':{},'rootUri':'" + folder.toUri() + "'}");
  }

  Conversation raw(String bytes) {
    sent.writeBytes(bytes.getBytes(UTF_8));
    return this;
  }

  Conversation frame(String body) {
    return raw("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  Conversation tell(String method, String params) {
    return frame(
        JsonParser.parseString(
                "{'jsonrpc':'2.0','method':'" + method + "','params':" + params + "}")
            .toString());
  }

  Conversation request(String method, String params) {
    return frame(
        JsonParser.parseString(
                "{'jsonrpc':'2.0','id':"
                    + ++requests
                    + ",'method':'"
                    + method
                    + "','params':"
                    + params
                    + "}")
            .toString());
  }

  Conversation open(Object file, String text) {
    uri = file instanceof Path path ? path.toUri().toString() : file.toString();
    return tell(
        "textDocument/didOpen",
        "{'textDocument':{'uri':'"
            + uri
            + "','languageId':'markdown','version':1,'text':"
            + new Gson().toJson(text)
            + "}}");
  }

  Conversation change(String changes) {
    return tell(
        "textDocument/didChange",
        "{'textDocument':{'uri':'" + uri + "','version':2},'contentChanges':[" + changes + "]}");
  }

  /** Asks about the document that was opened last. */
  Conversation ask(String method, String more) {
    return request("textDocument/" + method, "{'textDocument':{'uri':'" + uri + "'}" + more + "}");
  }

  Conversation run() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    orderly =
        MarkdownServer.serve(
            new ByteArrayInputStream(sent.toByteArray()), out, file -> LINTER, top -> SITE);
    received =
        Stream.of(out.toString(UTF_8).split("Content-Length: \\d+\r\n\r\n", -1))
            .skip(1)
            .map(body -> JsonParser.parseString(body).getAsJsonObject())
            .toList();
    return this;
  }

  /** Returns the answer to a request, counted from the first after {@code initialize}. */
  JsonObject answer(int number) {
    return received.stream()
        .filter(
            message ->
                message.has("id")
                    && message.get("id").toString().equals(String.valueOf(number + 1)))
        .findFirst()
        .orElseThrow();
  }

  List<JsonObject> results(int number) {
    return objects(answer(number).get("result"));
  }

  /** Returns the last that were published for the document that was opened last. */
  List<JsonObject> diagnostics() {
    return diagnostics(uri);
  }

  List<JsonObject> diagnostics(String of) {
    return received.stream()
        .map(message -> message.getAsJsonObject("params"))
        .filter(
            params ->
                params != null
                    && params.has("diagnostics")
                    && params.get("uri").getAsString().equals(of))
        .reduce((earlier, later) -> later)
        .map(params -> objects(params.get("diagnostics")))
        .orElseThrow();
  }

  static List<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  static String range(JsonObject holder) {
    JsonObject range = holder.getAsJsonObject("range");
    return position(range.getAsJsonObject("start")) + "-" + position(range.getAsJsonObject("end"));
  }

  private static String position(JsonObject position) {
    return position.get("line") + ":" + position.get("character");
  }
}
