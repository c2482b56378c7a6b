package org.cortado.generator.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cortado.generator.BadInputException;

/**
 * The running Cortado. A production or a gridpack keeps a copy, so that neither an upgrade nor a
 * new build changes it half-way, and no job ever builds.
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
          "jobs need the launcher, so run this through ./cortado or bin/cortado, not java -jar");
    }
    return new InstalledProgram(Path.of(home), Path.of(System.getProperty("java.class.path")));
  }

  void copyInto(Path production) throws IOException {
    Path copy = production.resolve(FOLDER);
    Files.createDirectories(copy.resolve("bin"));
    Files.createDirectories(copy.resolve("lib"));
    for (Map.Entry<String, Path> file : files().entrySet()) {
      Files.copy(file.getValue(), copy.resolve(file.getKey()), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** The files that a copy needs, by their names in it. */
  Map<String, Path> files() {
    Map<String, Path> files = new TreeMap<>(Map.of("lib/cortado.jar", jar));
    List.of("bin/cortado", "lib/launch.sh", "lib/jvm.options")
        .forEach(name -> files.put(name, home.resolve(name)));
    return files;
  }
}
