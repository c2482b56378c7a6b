package org.cortado.generator.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.cortado.generator.BadInputException;

/**
 * The running Cortado. A production keeps a copy, so that neither an upgrade nor a new build
 * changes it half-way, and no job ever builds.
 *
 * @param home holds the launcher, in bin/ and lib/
 */
public record InstalledProgram(Path home, Path jar) {
  static final String FOLDER = "program";

  /** The installation that is running now, from the system properties that the launcher sets. */
  public static InstalledProgram running() {
    String home = System.getProperty("cortado.home");
    if (home == null) {
      throw new BadInputException(
          "jobs need the launcher, so run submit through ./cortado or bin/cortado, not java -jar");
    }
    return new InstalledProgram(Path.of(home), Path.of(System.getProperty("java.class.path")));
  }

  void copyInto(Path production) throws IOException {
    Path copy = production.resolve(FOLDER);
    Files.createDirectories(copy.resolve("bin"));
    Files.createDirectories(copy.resolve("lib"));
    for (String name : new String[] {"bin/cortado", "lib/launch.sh", "lib/jvm.options"}) {
      Files.copy(home.resolve(name), copy.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }
    Files.copy(jar, copy.resolve("lib/cortado.jar"), StandardCopyOption.REPLACE_EXISTING);
  }
}
