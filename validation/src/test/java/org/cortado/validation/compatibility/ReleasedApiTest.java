package org.cortado.validation.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Programs written for the public packages of the latest release must still link and compile. If
 * this fails, bring the old signature back, and leave the record as it is.
 */
class ReleasedApiTest {
  private static final Path RELEASE = Path.of("release", "latest");

  private static String released() throws IOException {
    return Files.readString(RELEASE.resolve("api.txt"));
  }

  private static String name() throws IOException {
    return Files.readString(RELEASE.resolve("name.txt")).strip();
  }

  @Test
  void publicPackagesAreBinaryAndSourceCompatible() throws IOException {
    String report = ApiComparison.incompatibilities(released());
    assertThat(report)
        .withFailMessage(
            "The public API breaks that of release %s (! binary, * source):%n%s", name(), report)
        .isEmpty();
  }

  /** The compiler copies constants into users' classes, and japicmp does not compare values. */
  @Test
  void constantsKeepTheirValues() throws IOException {
    assertThat(constants(ApiStubs.ofClassPath()))
        .as("the constants of release %s", name())
        .containsAll(constants(released()));
  }

  private static List<String> constants(String stubs) {
    List<String> constants = new ArrayList<>();
    String owner = "";
    for (String line : stubs.lines().toList()) {
      if (line.startsWith("public ")) {
        owner = line.replaceFirst(".*?(?:class|interface|enum|record) (\\w+).*", "$1");
      } else if (line.matches(" +public static final .* = .*;")) {
        constants.add(owner + ": " + line.strip());
      }
    }
    return constants;
  }

  /**
   * Exchanging two components of one type changes no signature, but does change what callers build.
   */
  @Test
  void recordsKeepTheOrderOfTheirComponents() throws IOException {
    List<String> present = recordHeads(ApiStubs.ofClassPath());
    assertThat(recordHeads(released()))
        .isNotEmpty()
        .allSatisfy(head -> assertThat(present).anyMatch(now -> now.startsWith(head)));
  }

  private static List<String> recordHeads(String stubs) {
    return Pattern.compile("record \\w+\\([^)]*")
        .matcher(stubs)
        .results()
        .map(head -> head.group() + ",")
        .toList();
  }

  /** A signature that the stubs cannot express must show now, not on the day of a release. */
  @Test
  void presentApiCanBeRecorded() throws IOException {
    ApiComparison.requireFaithful(ApiStubs.ofClassPath());
  }

  /** Each row edits the record, so that the present code seems to have made a breaking change. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "void finish()                      | void flush()                       | flush()",
        "public abstract String errorType(); | ''                                | errorType()",
        "java.util.List<Double> masses()    | java.util.List<Float> masses()     | masses()"
      })
  void breakingChangeIsReported(String present, String former, String reported) throws IOException {
    assertThat(ApiComparison.incompatibilities(released().replace(present, former)))
        .contains(reported);
  }

  @Test
  void damagedRecordIsRefused() throws IOException {
    String stubs = released();
    for (String damaged :
        List.of("", stubs.substring(0, stubs.lastIndexOf("\npackage ")), stubs + "}")) {
      assertThatIllegalStateException().isThrownBy(() -> ApiComparison.incompatibilities(damaged));
    }
  }
}
