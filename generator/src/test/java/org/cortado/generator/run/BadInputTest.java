package org.cortado.generator.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cortado.generator.cli.Invocation;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake gets status 2, one message with its cause and mend, and leaves no file. */
class BadInputTest {
  @ParameterizedTest
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Only against a hang.
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p p > e+ vee       | seed=1                               | vee           | 've'
          p p > t t~         | enrgy=100                            | enrgy         | energy
          e- e+ > mu- mu-    | energy=100                           | charge        | mu-
          p p > t t~         | ew_order=1                           | diagram       | ew_order
          g g > h            | seed=1                               | diagram       | g g > h
          p p > t t~         | energy=300                           | threshold     | Raise 'energy'
          p p > 2j           | cuts=[pt(j) > 8000]                  | leave nothing | Loosen
          p p > 2j           | cuts=[pt(j) > 50, pt(j) < 40]        | contradict    | loosen one
          p p > 2j           | cuts=[pt(j) > 20, 'dphi(j, j) < 1']  | leave nothing | dphi(j, j)
          p p > 2j           | cuts=[]                              | diverges      | pt(j) > 20
          p p > 3j           | cuts=[pt(j) > 20]                    | diverges      | dr(j, j) > 0.4
          p p > a t t~       | cuts=[pt(j) > 20]                    | diverges      | pt(a) > 20
          p p > a 2j         | cuts=[pt(j) > 20, pt(a) > 20, 'dr(j, j) > 0.4'] | diverges | dr(
          p p > e+ e-        | cuts=[]                              | diverges      | mass(e
          p p > e+ ve        | model.width.w=0                      | diverges      | model.width.w
          p p > t t~         | scale=pt(t) - 100                    | scale         | above 0
          p p > t t~         | pdf=NoSuchSet                        | NoSuchSet     | install
          """)
  void isRefused(
      String process, String setting, String cause, String mend, @TempDir Path directory) {
    Invocation.of("generate", "-p", process, "--set", setting, "-o", directory.resolve("a.lhe.gz"))
        .refused(cause, mend);
    assertThat(directory).isEmptyDirectory();
  }
}
