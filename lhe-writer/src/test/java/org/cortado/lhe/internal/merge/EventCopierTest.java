package org.cortado.lhe.internal.merge;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.cortado.lhe.LheException;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheMerger;
import org.cortado.lhe.Samples;
import org.cortado.lhe.internal.write.Compression;
import org.cortado.lhe.internal.write.SpoolFile;
import org.cortado.lhe.internal.write.WeightTags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the copier against the reader, which alone takes a file in UTF-16. */
class EventCopierTest {
  @TempDir Path folder;

  private static LheHeader header(int events, boolean variations) {
    return Samples.header(1, Samples.CARD.replace("100", String.valueOf(events)), variations);
  }

  private static String text(int events, boolean variations, double weight) {
    return Samples.text(
        header(events, variations),
        Samples.init(weight, 0),
        Samples.events(1, events, weight, variations));
  }

  /** The merged text, or the error. */
  private String outcome(byte[] file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      LheMerger.merge(List.of(Files.write(folder.resolve("run.lhe"), file)), out, 1);
      return out.toString(UTF_8);
    } catch (LheException e) {
      return e.getMessage();
    }
  }

  private void assertSameOutcome(String text) throws IOException {
    assertThat(outcome(text.getBytes(UTF_8))).isEqualTo(outcome(text.getBytes(UTF_16)));
  }

  private boolean isCopied(Path path, LheHeader header, String text) throws IOException {
    int opening = text.indexOf("</init>") + "</init>".length();
    MergedRun run = new MergedRun(path, header, Samples.init(1, 0), opening);
    WeightTags tags = new WeightTags(header.weightIds());
    try (SpoolFile file = SpoolFile.temporary(folder.resolve("spool"))) {
      RunSpool.Common common =
          new RunSpool.Common(tags, List.of(1), 1, Compression.NONE, Runnable::run, 1, path);
      return EventCopier.copy(run, tags, new RunSpool(common, file, 1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lhe, true, 3.3e-19",
    "lhe.gz, true, 0.0123",
    "lhe.gz, false, 7e6",
    "lhe.xz, false, 1"
  })
  void ownFilesAreCopied(String ending, boolean variations, double weight) throws IOException {
    LheHeader header = header(1500, variations);
    Path path =
        Samples.write(
            folder.resolve("own." + ending),
            header,
            Samples.init(weight, 0),
            Samples.events(1, 1500, weight, variations));
    String text = text(1500, variations, weight);
    assertThat(isCopied(path, header, text)).isTrue();
    assertThat(outcome(Files.readAllBytes(path))).isEqualTo(outcome(text.getBytes(UTF_16)));
    assertThat(isCopied(Files.writeString(path, text, UTF_16), header, text)).isFalse();
  }

  @Test
  void oddEventAfterManyCopiedOnesLeavesNoTraceOfThem() throws IOException {
    String text = text(3000, true, 100);
    String odd = text.replace("</LesHouchesEvents>", "<!-- the end -->\n</LesHouchesEvents>");
    assertThat(outcome(odd.getBytes(UTF_8))).isEqualTo(outcome(text.getBytes(UTF_8)));
  }

  @Test
  void oddAndDamagedFilesGiveWhatTheReaderGives() throws IOException {
    String[][] edits = {
      {"<event>", "<event npLO=\"1\">"},
      {"<event>\n6", "<event>\n5"},
      {"<event>\n6", "<event>\n7"},
      {"<event>\n6 1", "<event>\n6 42"},
      {"<event>\n6 1 100", "<event>\n6 1 0"},
      {"<event>\n6 1 100", "<event>\n6 1 -1"},
      {"<event>\n6 1 100", "<event>\n6 1 1.0D+02"},
      {"<event>\n6 1 100 ", "$0-"},
      {"(<event>\n6 1 100) \\S+", "$1 0"},
      {"(?s)<event>\n6(.*?\n).*?<rwgt>", "<event>\n0$1<rwgt>"},
      {" 0 9\n", " 0 2\n"},
      {" 0 9\n", " 0 -0.5\n"},
      {" 0 9\n", " -0 9.0\n"},
      {" 0 9\n", " 1e999 9\n"},
      {" 501 ", " 5000000001 "},
      {"<rwgt>", "# a comment\n<rwgt>"},
      {"(<wgt.*\n)(<wgt.*\n)", "$2$1"},
      {"<wgt.*\n", ""},
      {"</event>\n", ""},
      {"<header>", "<header><!-- \u00e9\u00e9 </init>\n<event> -->"},
      {"</LesHouchesEvents>\n", ""},
      {"</LesHouchesEvents>\n", "$0<event>"},
      {"(?s).*", "$0$0"}
    };
    String text = text(3, true, 100);
    for (String[] edit : edits) {
      assertThat(text).containsPattern(edit[0]);
      assertSameOutcome(text.replaceFirst(edit[0], edit[1]));
    }
    assertSameOutcome(text.replace("\n", "\r\n"));
  }

  @Test
  void clusteringScalesAreCopiedAsTheReaderGivesThem() throws IOException {
    for (boolean variations : new boolean[] {false, true}) {
      LheHeader header = header(2, variations);
      String text =
          Samples.text(
              header,
              Samples.init(100, 0),
              Samples.clustered(Samples.events(1, 2, 100, variations)));
      assertThat(isCopied(Files.writeString(folder.resolve("own.lhe"), text), header, text))
          .isTrue();
      assertThat(outcome(text.getBytes(UTF_8))).endsWith(text.substring(text.indexOf("<event>")));
      int from = text.indexOf("<scales");
      for (int at = from; at <= text.indexOf('\n', from); at++) {
        for (String put : List.of("", "3", "-")) {
          assertSameOutcome(text.substring(0, at) + put + text.substring(at + 1));
        }
      }
    }
  }

  @Test
  void anyEditedByteGivesWhatTheReaderGives() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    String text = text(2, true, 100);
    String symbols = "0019 \n-.e<&#";
    for (int i = 0; i < 400; i++) {
      int at = random.nextInt(text.indexOf("<event>") - 1, text.length());
      int symbol = random.nextInt(symbols.length());
      String put = i % 3 == 0 ? "" : symbols.substring(symbol, symbol + 1);
      assertSameOutcome(text.substring(0, at) + put + text.substring(i % 3 == 1 ? at : at + 1));
    }
  }
}
