package io.pullmark.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads tagged sentences from CoNLL-U, the format of Universal Dependencies, or word/TAG. */
public final class Treebank {
  private static final int COLUMNS = 10;
  private static final int FORM = 1;
  private static final int XPOS = 4;
  private static final Pattern TEXT = Pattern.compile("#\\s*text\\s*=");
  private static final Pattern RANGE_OR_EMPTY_NODE = Pattern.compile("\\d+[-.]\\d+");

  /** Penn tags that the English Web Treebank writes another way. {@code #} is the pound sign. */
  private static final Map<String, String> OTHER_SPELLINGS =
      Map.of(
          "#", "$",
          "(", "-LRB-",
          ")", "-RRB-",
          "-LSB-", "-LRB-",
          "-RSB-", "-RRB-",
          "-LCB-", "-LRB-",
          "-RCB-", "-RRB-",
          "`", "``",
          "'", "''",
          "PP$", "PRP$");

  /**
   * A tagged sentence.
   *
   * @param text the sentence as it was written, or "" if the treebank doesn't say
   * @param words its words
   * @param tags the tag of each word
   */
  public record Sentence(String text, List<String> words, List<PosTag> tags) {
    /**
     * Copies the lists.
     *
     * @throws IllegalArgumentException if they differ in length
     */
    public Sentence {
      words = List.copyOf(words);
      tags = List.copyOf(tags);
      if (words.size() != tags.size()) {
        throw new IllegalArgumentException(words.size() + " words, but " + tags.size() + " tags");
      }
    }
  }

  private final String file;
  private final List<Sentence> sentences = new ArrayList<>();
  private final List<String> words = new ArrayList<>();
  private final List<PosTag> tags = new ArrayList<>();
  private String text = "";
  private int lineNumber;

  private Treebank(String file) {
    this.file = file;
  }

  /**
   * {@return the sentences of a file} Multiword ranges and empty nodes are skipped. Penn tags that
   * have no {@link PosTag} of their own are read as the one that took their place, such as {@link
   * PosTag#CURRENCY} for {@code #}.
   *
   * @param conllu a UTF-8 file with Penn tags in its fifth column; or, if its name ends in {@code
   *     .pos}, with a sentence on each line, as in {@code It/PRP works/VBZ ./.}
   * @throws ModelException if it is malformed or has no sentences
   * @throws UncheckedIOException if it can't be read
   */
  public static List<Sentence> read(Path conllu) {
    // Lines are decoded one by one, so that an encoding error can name its line.
    try (BufferedReader lines = Files.newBufferedReader(conllu, ISO_8859_1)) {
      return new Treebank(conllu.toString()).readAll(lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Sentence> readAll(BufferedReader lines) throws IOException {
    for (String bytes = lines.readLine(); bytes != null; bytes = lines.readLine()) {
      lineNumber++;
      String line = decode(bytes);
      if (line.isBlank()) {
        endSentence();
      } else if (line.startsWith("#")) {
        readComment(line);
      } else if (file.endsWith(".pos")) {
        readTaggedLine(line);
      } else {
        readWord(line.split("\t", -1));
      }
    }
    endSentence();
    if (sentences.isEmpty()) {
      throw new ModelException(file, "no sentences");
    }
    return List.copyOf(sentences);
  }

  private String decode(String bytes) {
    try {
      String line =
          UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.getBytes(ISO_8859_1))).toString();
      return line.startsWith("\uFEFF") ? line.substring(1) : line;
    } catch (CharacterCodingException e) {
      throw error("not UTF-8");
    }
  }

  private void readComment(String line) {
    if (TEXT.matcher(line).lookingAt()) {
      text = line.substring(line.indexOf('=') + 1).strip();
    }
  }

  private void readWord(String[] columns) {
    if (columns.length != COLUMNS) {
      throw error("expected " + COLUMNS + " tab-separated columns, found " + columns.length);
    }
    if (RANGE_OR_EMPTY_NODE.matcher(columns[0]).matches()) {
      return;
    }
    String id = Integer.toString(words.size() + 1);
    if (!columns[0].equals(id)) {
      throw error("expected word number " + id + ", found \"" + columns[0] + "\"");
    }
    if (columns[FORM].isEmpty()) {
      throw error("the word in column 2 is empty");
    }
    add(columns[FORM], columns[XPOS], "in column 5");
  }

  private void readTaggedLine(String line) {
    for (String pair : line.strip().split("\\s+", -1)) {
      int slash = pair.lastIndexOf('/');
      if (slash < 0) {
        throw error("expected word/TAG, found \"" + pair + "\"");
      }
      add(pair.substring(0, slash), pair.substring(slash + 1), "in \"" + pair + "\"");
    }
    endSentence();
  }

  private void add(String word, String code, String place) {
    tags.add(
        PosTag.ofCode(OTHER_SPELLINGS.getOrDefault(code, code))
            .orElseThrow(() -> error("\"" + code + "\" " + place + " is not a Penn tag")));
    words.add(word);
  }

  private void endSentence() {
    if (!words.isEmpty()) {
      sentences.add(new Sentence(text, words, tags));
    }
    words.clear();
    tags.clear();
    text = "";
  }

  private ModelException error(String cause) {
    return new ModelException(file, lineNumber, cause);
  }
}
