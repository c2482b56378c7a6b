package org.cortado.generator.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the archive's manual page and shell completion. The build runs it. */
public final class ShellSupport {
  private ShellSupport() {}

  /**
   * Writes the two files. The arguments are the folder that becomes {@code share/}, and the time of
   * the release.
   */
  public static void main(String[] args) throws IOException {
    Path share = Path.of(args[0]);
    CommandLine commands = Main.commands(Terminal.system());
    Files.writeString(
        Files.createDirectories(share.resolve("man/man1")).resolve("cortado.1"),
        ManualPage.of(commands.getCommandSpec(), OffsetDateTime.parse(args[1]).toLocalDate()));
    Files.writeString(
        Files.createDirectories(share.resolve("bash-completion/completions")).resolve("cortado"),
        AutoComplete.bash("cortado", commands));
  }
}
