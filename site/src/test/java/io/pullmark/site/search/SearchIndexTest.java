package io.pullmark.site.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.site.search.PageText.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SearchIndexTest {
  @Test
  void aPageIsSplitAtItsHeadingsIntoWhatAReaderSees() {
    String html =
        """
        <h1 id="t">Title</h1><p title="a > b">un<em>usual</em> &lt;b&gt; caf&eacute; 1 < 2 & 3</p>
        <!-- no --><SCRIPT>if (a</b) no()</script><style>no</style>
        <h2 class=x id='a&amp;b'>Two</h2><td>a</td><td><ruby>漢<rt>no</ruby>
        字</td><p title="no""";

    assertThat(PageText.of("a.html", "Title", html).sections())
        .containsExactly(
            new Section("", "", "unusual <b> café 1 < 2 & 3"), new Section("a&b", "Two", "a 漢字"));
  }

  @Test
  void wordsLoseCaseAccentsAndWidthAndJapaneseBecomesPairs() {
    List<String> words = new ArrayList<>();
    IndexWords.forEach("Café snake_case ＡＢ1 Rustのｶﾞｲﾄﾞ、𠮷 ΟΔΟΣ", words::add);

    assertThat(String.join(" ", words)).isEqualTo("cafe snake case ab1 rust のガ ガイ イド ド 𠮷 οδοσ");
  }

  @Test
  void aNewWordChangesOneFileOfWordsAndOneOfText() {
    Map<Integer, PageText> pages = new HashMap<>();
    for (int i = 0; i < 500; i++) {
      pages.put(i, page(i, "some common words"));
    }
    SearchIndex index = new SearchIndex();
    index.update(pages.values());
    assertThat(index.update(pages.values())).isEmpty();

    pages.put(7, page(7, "some common words zebra"));

    assertThat(index.update(pages.values()))
        .map(name -> name.replaceAll("[0-9]+", "N"))
        .containsExactlyInAnyOrder("search/words-N.js", "search/text-N.js");
  }

  @Test
  void writingOnlyTheChangedFilesGivesTheIndexThatIsMadeAnew() {
    Random random = new Random(1);
    Map<Integer, PageText> pages = new HashMap<>();
    Map<String, String> written = new HashMap<>();
    SearchIndex index = new SearchIndex();
    for (int step = 0; step < 300; step++) {
      int number = random.nextInt(120);
      if (random.nextInt(5) == 0) {
        pages.remove(number);
      } else {
        String text = Integer.toString(random.nextInt(99), 36) + " the".repeat(random.nextInt(5));
        pages.put(number, page(number, text));
      }
      index
          .update(pages.values())
          .forEach(name -> written.put(name, index.files().get(name).get()));
      written.keySet().retainAll(index.files().keySet());

      SearchIndex fresh = new SearchIndex();
      fresh.update(pages.values());
      fresh.files().forEach((name, text) -> assertThat(written).containsEntry(name, text.get()));
    }
  }

  private static PageText page(int number, String text) {
    return PageText.of(number + ".html", "Page", text);
  }
}
