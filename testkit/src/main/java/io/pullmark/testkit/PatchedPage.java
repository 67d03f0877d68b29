package io.pullmark.testkit;

import static io.pullmark.testkit.Invariants.require;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Applies the patches of a live page to a string, as docs/live.md describes them. */
public final class PatchedPage {
  private static final JsonFactory JSON = new JsonFactory();

  private final StringBuilder html = new StringBuilder();
  private long number;
  private long charsReceived;

  public void apply(String patch) {
    charsReceived += patch.length();
    require(patch.indexOf('\n') < 0, "more than one line:", patch);
    try (JsonParser json = JSON.createParser(patch)) {
      if (json.nextToken() == null) {
        return;
      }
      require("v".equals(json.nextFieldName()) && json.nextIntValue(0) == 1, "no version:", patch);
      long next = "n".equals(json.nextFieldName()) ? json.nextLongValue(-1) : -1;
      if ("html".equals(json.nextFieldName())) {
        html.replace(0, html.length(), json.nextTextValue());
      } else {
        require(next == number + 1, "out of turn:", patch);
        applyEdits(json);
      }
      number = next;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String html() {
    return html.toString();
  }

  public long charsReceived() {
    return charsReceived;
  }

  private void applyEdits(JsonParser json) throws IOException {
    json.nextToken();
    while (json.nextToken() == JsonToken.START_ARRAY) {
      int at = json.nextIntValue(-1);
      int end = at + json.nextIntValue(-1);
      require(end <= html.length(), "an edit reaches past the end:", end);
      html.replace(at, end, json.nextTextValue());
      json.nextToken();
    }
  }
}
