package org.cortado.lhe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LheReaderTest {
  /** In the manner of Fortran programs, with a header that is not XML. */
  private static final String OLD =
      """
      <?xml version="1.0"?>
      <LesHouchesEvents version='1.0'>
      <!-- a -- b <event> -->
      <header>
      pt < 20 & so on
      <![CDATA[ </header> <init> ]]>
      <initrwgt>
      <weightgroup type="scales"><weight id='a'>first</weight></weightgroup>
      <weight id="b">second</weight>
      </initrwgt>
      </header>
        <init>
        11  -11  0.45D+02  .45E+02 -1 -1 -1 -1  3  2
        1.0E+00 3.0E-01 1. 81
        2.0E+00 4.0E-01 1. 82
        </init>
      <eventgroup>
      <event npLO=" 1 ">
       1 81 +1.0000000000000000000e+00 90. -1. -1.
        23 1 0 0 0 0 0. 0. -.5E-01 90. 90. 0. 9.
      # comment
      <scales muf="1"/>
      <rwgt><wgt id="b">2</wgt><wgt id="a">1</wgt></rwgt>
      </event>
      </eventgroup>
      <event>
       1 82 1 90 -1 -1
       23 1 0 0 0 0 0 0 0 90 90 0 9
      <weights> 3
       4 </weights>
      </event>
      <event>
       1 82 1 90 -1 -1
       23 1 0 0 0 0 0 0 0 90 90 0 9
      <rwgt><wgt id="b">5</wgt></rwgt>
      </event>
      </LesHouchesEvents>
      #Random number generator exit values: 1 2
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false"
  })
  void readsOtherProgramsFilesInAnyEncoding(String charset, boolean windows) throws IOException {
    String text = windows ? "\uFEFF" + OLD.replace("\n", "\r\n") : OLD;
    Path path = Files.writeString(folder.resolve("old"), text, Charset.forName(charset));
    try (LheReader reader = LheReader.open(path)) {
      assertThat(reader.formatVersion()).isEqualTo("1.0");
      assertThat(reader.init().first()).isEqualTo(new LheInit.Beam(11, 45, -1, -1));
      assertThat(reader.init().crossSection()).isEqualTo(3);
      assertThat(reader.init().error()).isEqualTo(0.5);
      assertThat(reader.header().weightGroups())
          .extracting(WeightGroup::name)
          .containsExactly("scales", "b");
    }
    List<LheEvent> events = Samples.read(path);
    assertThat(events.get(0).particles().get(0).pz()).isEqualTo(-0.05);
    assertThat(events)
        .extracting(LheEvent::variations)
        .containsExactly(
            VariationWeights.of(1, 2),
            VariationWeights.of(3, 4),
            VariationWeights.of(Double.NaN, 5));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theFastPathReadsWhatJaxbDoes(boolean variations) throws IOException {
    String text =
        Samples.text(
            Samples.header(1, "", variations),
            Samples.init(1, 0),
            Samples.events(1, 30, 1, variations));
    Path plain = Files.writeString(folder.resolve("a.lhe"), text);
    Path byJaxb =
        Files.writeString(folder.resolve("b.lhe"), text.replace("<event>", "<event a='1'>"));
    assertThat(Samples.read(plain)).hasSize(30).isEqualTo(Samples.read(byJaxb));
  }

  @Test
  void anExternalEntityIsNeverLoaded() throws IOException {
    Path entity = Files.writeString(folder.resolve("entity.txt"), "7");
    String doctype = "<!DOCTYPE LesHouchesEvents [<!ENTITY x SYSTEM \"" + entity.toUri() + "\">]>";
    Path path =
        Files.writeString(
            folder.resolve("a.lhe"),
            OLD.replace("<?xml version=\"1.0\"?>", doctype).replace(">5<", ">&x;<"));
    assertThatThrownBy(() -> Samples.read(path))
        .isInstanceOf(LheException.class)
        .hasMessageContaining("event 3")
        .hasMessageContaining("not declared");
    List<Finding> findings = new ArrayList<>();
    LheChecker.check(path, findings::add);
    assertThat(findings).extracting(Finding::rule).contains("doctype");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN",
        "Infinity",
        "1e999",
        "1f",
        "0x1p3",
        "1,5",
        "1e",
        ".",
        "-",
        "1.2.3",
        "*****"
      })
  void aBadNumberIsNamedWithItsPlace(String number) throws IOException {
    Path path = Files.writeString(folder.resolve("a.lhe"), OLD.replace("-.5E-01", number));
    assertThatThrownBy(() -> Samples.read(path))
        .isInstanceOf(LheException.class)
        .hasMessageStartingWith(
            path + ", event 1, line 20: pz is '" + number + "', which is not a finite number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.lhe", "a.lhe.gz", "a.lhe.xz"})
  void aFileCutOffAnywhereIsNeverTakenForWhole(String name) throws IOException {
    byte[] whole =
        Files.readAllBytes(
            Samples.write(
                folder.resolve(name),
                Samples.header(1, "a: b", true),
                Samples.init(1, 0),
                Samples.events(1, 3, 1, true)));
    for (int length = whole.length - 2; length >= 0; length -= 53) {
      Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> Samples.read(cut))
          .as("%d bytes", length)
          .isInstanceOf(LheException.class);
    }
  }
}
