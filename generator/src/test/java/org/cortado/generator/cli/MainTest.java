package org.cortado.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletionException;
import org.cortado.lhe.LheException;
import org.cortado.pdf.PdfException;
import org.junit.jupiter.api.Test;

class MainTest {
  private static Invocation failing(Throwable failure, boolean debug) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            0,
            debug);
    return new Invocation(new Failures(terminal).report(failure), "", err.toString(UTF_8));
  }

  @Test
  void helpAndVersionGoToStdout() {
    assertThat(Invocation.of("--version").succeeded().out()).matches("cortado \\d+\\.\\d+\\S*\\R");
    assertThat(Invocation.of("--help").succeeded().out()).contains("init");
    assertThat(Invocation.of("help", "me").succeeded().out()).contains("--momenta");
    assertThat(Invocation.of("init", "--help").succeeded().out()).contains("--set");
  }

  @Test
  void eachSubcommandCanBeLoadedAlone() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), nowhere, new PrintStream(nowhere), 0, false);
    Main.commands(terminal)
        .getSubcommands()
        .forEach(
            (name, subcommand) -> {
              var alone = Main.commands(terminal, name);
              assertThat(alone.getSubcommands()).containsOnlyKeys(name);
              assertThat(alone.getSubcommands().values())
                  .allMatch(only -> only.getUsageMessage().equals(subcommand.getUsageMessage()));
            });
  }

  @Test
  void usageErrorsSuggestTheMend() {
    Invocation.of("inti").refused("did you mean 'init'?");
    Invocation.of("init", "--froce").refused("did you mean '--force'?");
    Invocation.of("init", "-", "-p", "p", "p").refused("put quotes");
    Invocation.of("init", "--set").refused("--set");
    Invocation.of("generate", "-p", "p", "p").refused("put quotes");
    Invocation.of("generate", "a.yaml", "--set", "energy", "91").refused("'energy' has no =");
    Invocation.of("generate", "--ew-order", "2").refused("--set ew_order=VALUE");
    Invocation.of("init", "-", "--set", "merging=20").refused("table", "measure, scale, d");
    Invocation.of("top.yaml").refused("cortado generate CARD");
    assertThat(Invocation.of().status()).isEqualTo(2);
  }

  @Test
  void badInputIsFoundInsideAWorkersFailure() {
    failing(new CompletionException(new PdfException("no such set")), false).refused("no such set");
    failing(new LheException("cut off"), false).refused("cut off");
  }

  @Test
  void otherFailuresTakeOneLineUnlessDebugging() {
    Invocation bug = failing(new IllegalStateException("two\nlines"), false);
    assertThat(bug.status()).isEqualTo(1);
    assertThat(bug.err()).hasLineCount(1).contains("two lines", "CORTADO_DEBUG=1");
    assertThat(failing(new IllegalStateException(), true).err()).contains("\tat ");
    assertThat(failing(new OutOfMemoryError(), false).err()).contains("CORTADO_JAVA_OPTS=-Xmx");
    assertThat(failing(new UncheckedIOException(new IOException("Broken pipe")), false).err())
        .contains("failed: Broken pipe");
  }
}
