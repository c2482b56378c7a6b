package org.cortado.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cortado.generator.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShellSupportTest {
  @Test
  void manualAndCompletionKnowCommandsAndOptions(@TempDir Path share) throws IOException {
    ShellSupport.main(new String[] {share.toString(), "2026-12-20T00:00:00Z"});
    assertThat(Files.readString(share.resolve("man/man1/cortado.1")))
        .startsWith(".TH CORTADO 1 2026-12-20")
        .contains(".SS cortado generate\n", ".SS cortado pdf list\n")
        .contains("\\fB\\-n, \\-\\-events\\fR \\fIN\\fR\n", "\\fB\\-\\-split\\fR\n")
        .doesNotContain("%%");
    assertThat(Files.readString(share.resolve("bash-completion/completions/cortado")))
        .contains("_picocli_cortado_generate", "--events");
  }

  @Test
  void citationNamesThisVersion() throws IOException {
    assertThat(Files.readAllLines(Path.of("..", "CITATION.cff")))
        .contains("version: " + Version.current());
  }
}
