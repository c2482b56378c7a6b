package org.cortado.lhe;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LheWriterTest {
  private static final LheHeader HEADER = Samples.header(7, Samples.CARD, true);
  private static final LheInit INIT = Samples.init(100, 1);

  @TempDir Path folder;

  @Test
  void layoutIsWhatLineReadersNeed() {
    LheHeader header =
        new LheHeader(
            "Cortado",
            "0.1.0",
            List.of(7L),
            "process: a > b",
            List.of(new LheHeader.Subprocess("a > b", 100, 1)),
            List.of(WeightGroup.pdfMembers(303400, 2, "hessian")));
    LheEvent event =
        new LheEvent(
            1,
            100,
            91.188,
            1 / 132.507,
            0.118,
            List.of(
                new LheParticle(-2, -1, 0, 0, 0, 501, 0, -0.0, 1000 / 3.0, 1000 / 3.0, 0, 0, 9)),
            VariationWeights.of(100, 1.5e-7));
    assertThat(Samples.text(header, INIT, List.of(event)))
        .isEqualTo(
            """
        <LesHouchesEvents version="3.0">
        <header>
        <cortado version="0.1.0">
        <seeds>
        7
        </seeds>
        <card>
        process: a &gt; b
        </card>
        <subprocesses>
        100 1 a &gt; b
        </subprocesses>
        </cortado>
        <initrwgt>
        <weightgroup combine="hessian" name="PDF_variation">
        <weight id="2001"> PDF=303400 </weight>
        <weight id="2002"> PDF=303401 </weight>
        </weightgroup>
        </initrwgt>
        </header>
        <init>
        2212 2212 6800 6800 0 0 10042 10042 4 1
        100 1 100 1
        <generator name="Cortado" version="0.1.0"> Cortado </generator>
        </init>
        <event>
        1 1 100 91.188 0.007546771114 0.118
        -2 -1 0 0 0 501 0 0 333.33333333 333.33333333 0 0 9
        <rwgt>
        <wgt id="2001"> 100 </wgt>
        <wgt id="2002"> 1.5e-7 </wgt>
        </rwgt>
        </event>
        </LesHouchesEvents>
        """);
  }

  @Test
  void scaleWeightsRunAsPythiaAssumes() {
    assertThat(WeightGroup.scales().weights())
        .extracting(w -> w.id() + " " + w.description())
        .containsExactly(
            "1001 muR=1.0 muF=1.0",
            "1002 muR=1.0 muF=2.0",
            "1003 muR=1.0 muF=0.5",
            "1004 muR=2.0 muF=1.0",
            "1005 muR=2.0 muF=2.0",
            "1006 muR=2.0 muF=0.5",
            "1007 muR=0.5 muF=1.0",
            "1008 muR=0.5 muF=2.0",
            "1009 muR=0.5 muF=0.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.lhe", "a.lhe.gz", "a.lhe.xz"})
  void everythingComesBack(String name) {
    List<LheEvent> events = Samples.events(1, 800, 100, true);
    Path path = Samples.write(folder.resolve(name), HEADER, INIT, events);
    try (LheReader reader = LheReader.open(path)) {
      assertThat(reader.formatVersion()).isEqualTo("3.0");
      assertThat(reader.header()).isEqualTo(HEADER);
      assertThat(reader.init()).isEqualTo(INIT);
    }
    List<LheEvent> back = Samples.read(path);
    assertThat(Samples.text(HEADER, INIT, back)).isEqualTo(Samples.text(HEADER, INIT, events));
    assertThat(back.get(799).particles().get(5).px())
        .isCloseTo(events.get(799).particles().get(5).px(), withinPercentage(5e-9));
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @Test
  void anyCardStaysTextAndComesBack() throws Exception {
    List<String> pieces =
        List.of(
            "<event>",
            "</init>",
            "&",
            "]]>",
            "<!--",
            "#",
            "\\",
            "\n",
            "\r",
            "\t",
            " ",
            "\"",
            "é",
            "😀",
            "<".repeat(300),
            "x".repeat(899));
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 40; i++) {
      String card =
          random.ints(i, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
      Path path =
          Samples.write(
              folder.resolve(i + ".lhe"),
              Samples.header(1, card, true),
              INIT,
              Samples.events(1, 1, 100, true));
      DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(path.toFile());
      List<String> lines = Files.readAllLines(path, US_ASCII);
      assertThat(lines)
          .allMatch(line -> line.length() < 1000)
          .noneMatch(line -> line.contains("<") && line.contains("#"));
      assertThat(lines)
          .filteredOn(line -> line.contains("<event>") || line.contains("</init>"))
          .hasSize(2);
      try (LheReader reader = LheReader.open(path)) {
        assertThat(reader.header().card()).isEqualTo(card);
      }
    }
  }

  @Test
  void anUnfinishedFileLeavesNothingAndSparesTheOldOne() throws IOException {
    Path path = Files.writeString(folder.resolve("a.lhe"), "old");
    try (LheWriter writer = LheWriter.create(LheTarget.of(path, true), HEADER, INIT)) {
      writer.write(Samples.events(1, 800, 100, true));
    }
    assertThat(path).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.lhe");
    try (LheWriter writer = LheWriter.create(LheTarget.of(path, true), HEADER, INIT)) {
      writer.finish();
    }
    assertThat(Samples.read(path)).isEmpty();
  }

  @Test
  void aFileThatAppearsMeanwhileIsSparedAndOursKept() throws IOException {
    Path path = folder.resolve("a.lhe");
    try (LheWriter writer = LheWriter.create(LheTarget.of(path, false), HEADER, INIT)) {
      writer.write(Samples.events(1, 3, 100, true));
      Files.writeString(path, "theirs");
      assertThatThrownBy(writer::finish)
          .isInstanceOf(LheException.class)
          .hasMessageContaining("appeared");
    }
    assertThat(path).hasContent("theirs");
    assertThat(
            Samples.read(folder.toFile().listFiles(f -> f.getName().endsWith(".part"))[0].toPath()))
        .hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({"old.lhe, --force", "a.txt, .lhe.gz", "no/a.lhe, does not exist", "., is a folder"})
  void badTargetsAreRefusedUpFront(String name, String hint) throws IOException {
    Files.createFile(folder.resolve("old.lhe"));
    assertThatThrownBy(() -> LheTarget.of(folder.resolve(name), false))
        .isInstanceOf(LheException.class)
        .hasMessageContaining(hint);
  }

  @Test
  void aTargetThatCannotBeCreatedIsRefusedUpFront() {
    assertThatThrownBy(() -> LheTarget.of(folder.resolve("a".repeat(300) + ".lhe"), false))
        .isInstanceOf(LheException.class)
        .hasMessageContaining("cannot write");
  }

  @Test
  void aClosedPipeIsNoticedEvenBehindAPrintStream() {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    assertThatThrownBy(() -> LheWriter.create(closed, HEADER, INIT))
        .isInstanceOf(LheIoException.class)
        .hasMessage("cannot write events to the output stream: Broken pipe");
    assertThatThrownBy(() -> LheWriter.create(new PrintStream(closed, false, UTF_8), HEADER, INIT))
        .isInstanceOf(LheIoException.class);
  }

  @Test
  void eventsThatWouldBreakAReaderAreRefusedWhole() {
    LheEvent good = Samples.events(1, 1, 100, true).get(0);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (LheWriter writer = LheWriter.create(out, HEADER, INIT)) {
      for (LheEvent bad :
          List.of(
              good.scaled(Double.NaN),
              good.scaled(0),
              good.scaled(-1),
              Samples.events(1, 1, 100, false).get(0),
              new LheEvent(2, 1, 1, 1, 1, good.particles(), good.variations()),
              new LheEvent(1, 1, 0, 1, 1, good.particles(), good.variations()))) {
        assertThatThrownBy(() -> writer.write(bad)).isInstanceOf(IllegalArgumentException.class);
      }
      writer.write(List.of(good));
      assertThat(out.toString(UTF_8) + "</LesHouchesEvents>\n")
          .isEqualTo(Samples.text(HEADER, INIT, List.of(good)));
    }
  }
}
