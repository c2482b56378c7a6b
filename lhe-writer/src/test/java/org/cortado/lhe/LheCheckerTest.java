package org.cortado.lhe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LheCheckerTest {
  private static final String GOOD =
      Samples.text(
          Samples.header(1, "events: 3", true),
          Samples.init(100, 1),
          Samples.events(1, 3, 100, true));

  @TempDir Path folder;

  private List<Finding> check(byte[] file) throws IOException {
    List<Finding> findings = new ArrayList<>();
    LheChecker.Result result =
        LheChecker.check(Files.write(folder.resolve("a.lhe"), file), findings::add);
    assertThat(findings)
        .filteredOn(f -> f.severity() == Finding.Severity.FAULT)
        .hasSize((int) result.faults());
    assertThat(findings).hasSize((int) (result.faults() + result.warnings()));
    return findings;
  }

  private List<Finding> check(String text) throws IOException {
    return check(text.getBytes(UTF_8));
  }

  /** The good file with one change, made from the second event on. */
  private static String inSecondEvent(String pattern, String replacement) {
    int start = GOOD.indexOf("<event>", GOOD.indexOf("</event>"));
    return GOOD.substring(0, start)
        + GOOD.substring(start).replaceFirst("(?m)" + pattern, replacement.replace("\\n", "\n"));
  }

  /** Each row is a particle's code and its two tags; the first two come in. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | 2 501 0, 1 502 0, -3 0 503, -11 0 0
      true  | 2 501 0, 2 502 0, 9000006 502 -501, 22 0 0
      true  | -2 0 501, -2 0 502, -9000006 -502 501, 22 0 0
      false | 2 501 0, 1 502 0, -3 0 501, -11 0 0
      false | 2 501 0, 1 502 0, 2 503 0, 1 504 0
      false | 2 501 0, 2 502 0, 9000006 502 501, 22 0 0
      """)
  void junctionsAndSextetsKeepColour(boolean conserved, String rows) {
    List<LheParticle> particles = new ArrayList<>();
    for (String row : rows.split(", ", -1)) {
      int[] n = Arrays.stream(row.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
      boolean in = particles.size() < 2;
      double pz = particles.size() % 2 == 0 ? 50 : -50;
      particles.add(
          new LheParticle(
              n[0], in ? -1 : 1, in ? 0 : 1, in ? 0 : 2, n[1], n[2], 0, 0, pz, 50, 0, 0, 9));
    }
    List<Finding> findings = new ArrayList<>();
    LheInit.Beam beam = new LheInit.Beam(2212, 6500, 0, 0);
    LheChecker.check(
        new LheEvent(1, 1, 100, 0.01, 0.1, particles, VariationWeights.of(new double[0])),
        beam,
        beam,
        findings::add);
    assertThat(findings.stream().noneMatch(f -> f.rule().equals("colour lines")))
        .isEqualTo(conserved);
  }

  @Test
  void ourOwnFilesAreClean() throws IOException {
    assertThat(
            check(
                Samples.text(
                    Samples.header(1, "events: 2000", true),
                    Samples.init(100, 1),
                    Samples.events(1, 2000, 100, true))))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\\n | '\r' | CR alone",
        "<event> | <EVENT> | write <event> for <EVENT>",
        "<LesHouchesEvents | <leshouchesevents | letter case",
        "(?m)^6 1 100 | 6 1 100,0 | decimal point",
        "(?m)^6 1 | 6\u00a01 | U+00A0",
        "(?m)^21 -1 | 21 \u22121 | U+2212"
      })
  void slipsOfTypingAreNamed(String pattern, String typed, String cause) throws IOException {
    assertThat(check(GOOD.replaceAll(pattern, typed).getBytes(UTF_8)))
        .anyMatch(f -> f.severity() == Finding.Severity.FAULT && f.message().contains(cause));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      FAULT   | momentum          | ^(1 1 1 2 502 0) (\\S+) (\\S+) | $1 $3 $2
      FAULT   | mass              | [ ]0 0 -1$           | ' 50 0 -1'
      FAULT   | charge            | ^24 2               | -24 2
      FAULT   | charge            | ^1 1 1 2            | 2 1 1 2
      FAULT   | colour tags       | ^1 1 1 2 502 0      | 1 1 1 2 0 502
      FAULT   | colour lines      | ^1 1 1 2 502        | 1 1 1 2 503
      FAULT   | singlet gluon     | 502 501             | 501 501
      FAULT   | mothers           | ^12 1 3 3           | 12 1 7 7
      FAULT   | mothers           | ^24 2 1 2           | 24 2 3 3
      FAULT   | mothers           | ^1 1 1 2            | 1 1 4 4
      FAULT   | no daughters      | ^1 1 1 2            | 1 2 1 2
      FAULT   | status            | ^12 1               | 12 7
      FAULT   | particle          | ^12 1               | 0 1
      FAULT   | legs              | ^21 -1              | 21 1
      FAULT   | spin              | [ ]-1$               | ' 2'
      FAULT   | lifetime          | [ ]0 -1$             | ' -1 -1'
      FAULT   | above the beam    | ^(2 -1 0 0 501 0 0 0) \\S+ \\S+ | $1 7000 7000
      FAULT   | process           | ^6 1                | 6 2
      FAULT   | negative weight   | ^6 1 100            | 6 1 -100
      FAULT   | variations        | <wgt id="1004">.*\\n | ''
      FAULT   | variations        | id="1004"           | id="77"
      FAULT   | variations        | (?s)<rwgt>.*?</rwgt>\\n | ''
      FAULT   | syntax            | ^6 1 100            | 6 1 NaN
      FAULT   | syntax            | ^6 1                | 7 1
      FAULT   | syntax            | ^6 1                | 5 1
      FAULT   | syntax            | ^6 1                | 2000000000 1
      FAULT   | syntax            | [ ]-1$               | ''
      FAULT   | syntax            | </rwgt>             | ''
      FAULT   | syntax            | </event>            | ''
      FAULT   | syntax            | <event>             | ''
      WARNING | event attributes  | <event>             | <event a="1">
      WARNING | tag layout        | <event>\\n           | <event>
      WARNING | blank line        | ^24 2               | \\n24 2
      WARNING | second mother     | ^12 1 3 3           | 12 1 3 0
      WARNING | scale             | ^(6 1 100) \\S+      | $1 -1
      WARNING | above the maximum | ^6 1 100            | 6 1 101
      WARNING | weight spacing    | '"> '               | ">
      """)
  void aDamagedEventIsFoundAndNamed(
      Finding.Severity severity, String rule, String pattern, String replacement)
      throws IOException {
    List<Finding> findings = check(inSecondEvent(pattern, replacement));
    assertThat(findings)
        .anyMatch(f -> f.severity() == severity && f.rule().equals(rule))
        .allMatch(f -> f.event() == 2);
    assertThat(findings).allMatch(f -> f.severity().compareTo(severity) >= 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      FAULT   | version          | "3.0"                   | "4.0"
      FAULT   | header           | events: 3               | a < b
      FAULT   | header           | 75 0.75                 | 75 x
      FAULT   | strategy         | 10042 4 1               | 10042 5 1
      FAULT   | structure        | 10042 4 1               | 10042 4 2
      FAULT   | structure        | </LesHouchesEvents>     | ''
      FAULT   | structure        | (?s).+                  | $0$0
      FAULT   | structure        | (?s).+                  | hello
      FAULT   | structure        | (?s)<init>.*</init>     | ''
      FAULT   | normalisation    | 100 1 100 1             | 300 1 100 1
      FAULT   | no events        | (?s)<event>.*</event>   | ''
      FAULT   | repeated event   | (?s)<event>.*?</event>. | $0$0
      FAULT   | unequal weights  | (?s)4 1(.*?)6 1 100     | 3 1$16 1 50
      FAULT   | weight declared twice | id="1002"          | id="1001"
      WARNING | event count      | events: 3               | events: 4
      WARNING | first line       | ^                       | <?xml version="1.0"?>\\n
      WARNING | trailing text    | </LesHouchesEvents>     | $0 bye
      WARNING | text between events | </event>             | $0\\n<!-- a -->
      WARNING | self-closing tag | <header>                | $0\\n<a/>
      WARNING | scale order      | muR=1.0 muF=2.0         | muR=2.0 muF=1.0
      """)
  void aDamagedFileIsFound(
      Finding.Severity severity, String rule, String pattern, String replacement)
      throws IOException {
    assertThat(check(GOOD.replaceFirst(pattern, replacement.replace("\\n", "\n"))))
        .anyMatch(f -> f.severity() == severity && f.rule().equals(rule))
        .allMatch(f -> f.severity().compareTo(severity) >= 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aWindowsEditorsFilePassesWithWarnings(String charset) throws IOException {
    assertThat(check(("\uFEFF" + GOOD.replace("\n", "\r\n")).getBytes(Charset.forName(charset))))
        .allMatch(f -> f.severity() == Finding.Severity.WARNING)
        .extracting(Finding::rule)
        .containsExactly("encoding", "line ends");
  }

  @Test
  void randomDamageGivesFindingsAndNeverAnException() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int caught = 0;
    for (int i = 0; i < 200; i++) {
      byte[] file = GOOD.getBytes(UTF_8);
      for (int k = 0; k < 5; k++) {
        file[random.nextInt(file.length)] = (byte) "<>/&-#\n e0\0".charAt(random.nextInt(11));
      }
      caught += check(file).isEmpty() ? 0 : 1;
    }
    assertThat(caught).isGreaterThan(180);
  }

  @ParameterizedTest
  @CsvSource({
    "-1, -1, WARNING, XSECUP is not positive",
    "0, 0, WARNING, XSECUP is not positive",
    "-1, 0.1, FAULT, the mean weight"
  })
  void aPlaceholderIsNoNegativeCrossSection(
      double crossSection, double error, Finding.Severity severity, String cause)
      throws IOException {
    LheInit.Beam beam = Samples.init(1, 0).first();
    LheInit init =
        new LheInit(beam, beam, -4, List.of(new LheInit.ProcessInfo(crossSection, error, 100, 1)));
    assertThat(
            check(
                Samples.text(
                    Samples.header(1, "events: 100", false),
                    init,
                    Samples.events(1, 100, 100, false))))
        .allMatch(finding -> finding.severity() == severity)
        .anyMatch(finding -> finding.message().contains(cause));
  }

  /** The file's d quarks become a new particle, with the quantum numbers of each row. */
  @ParameterizedTest
  @CsvSource({"-1, 3, ''", "2, 3, charge", "-1, -3, colour tags", "-1, 8, colour tags"})
  void newParticlesAreJudgedByTheirQuantumNumbers(int charge, int colour, String rule)
      throws IOException {
    String block =
        "<slha>\nBLOCK QNUMBERS 6000001\n 1 %s\n 2 2\n 3 %s\n 4 1\n</slha>\n</header>"
            .formatted(charge, colour);
    String text =
        GOOD.replace("</header>", block).replaceAll("(?m)^ *1( +1 +1 +2 +50)", "6000001$1");
    assertThat(text).contains("\n6000001 ");
    assertThat(check(text).stream().map(Finding::rule).distinct())
        .containsExactlyElementsOf(rule.isEmpty() ? List.of() : List.of(rule));
  }
}
