package org.cortado.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** One call of the command line inside the test's JVM, with what it printed. */
public record Invocation(int status, String out, String err) {
  public static Invocation of(Object... args) {
    return withInput("", args);
  }

  public static Invocation withInput(String stdin, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(stdin.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8),
            0,
            false);
    int status =
        Main.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public Invocation succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Asserts status 2, no result, and one error, which ends stderr and holds these words. */
  public void refused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).containsOnlyOnce("error: ").doesNotContain("\tat ");
    assertThat(err.substring(err.indexOf("error: "))).contains(words);
  }
}
