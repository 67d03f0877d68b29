package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.shortcut.LeafKinds;
import java.util.List;
import org.junit.jupiter.api.Test;

class WriterNeedsTest {
  private static class Links extends HtmlWriter {
    @Override
    protected void startLink(Tag.Link link) {}
  }

  private static class Texts extends Links {
    @Override
    protected void text(Event.Text text) {
      write("[" + text.text() + "]");
    }
  }

  private static final class Codes extends Texts {
    @Override
    protected void code(Event.Code code) {}
  }

  private static final class ShowsNoMethods extends HtmlWriter {}

  @Test
  void aWriterNeedsTheLeavesThatItOrAParentOverrides() {
    assertThat(WriterNeeds.of(Links.class)).isEqualTo(0);
    assertThat(WriterNeeds.of(Codes.class)).isEqualTo(LeafKinds.TEXT | LeafKinds.CODE);
    assertThat(WriterNeeds.of(ShowsNoMethods.class)).isEqualTo(LeafKinds.EVERY_KIND);
  }

  @Test
  void aSupplierMayChangeItsClass() {
    HtmlRenderer renderer =
        HtmlRenderer.standard().withWriter(List.of(new Links(), new Texts()).iterator()::next);

    assertThat(renderer.render(Parser.commonMark().parse("a"))).isEqualTo("<p>a</p>\n");
    assertThat(renderer.render(Parser.commonMark().parse("a"))).isEqualTo("<p>[a]</p>\n");
  }
}
