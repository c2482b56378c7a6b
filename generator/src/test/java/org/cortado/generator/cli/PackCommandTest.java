package org.cortado.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tukaani.xz.XZInputStream;

/** What a gridpack holds. The tests of the release run one, since that needs the real jar. */
class PackCommandTest {
  private final String classPath = System.getProperty("java.class.path");

  @TempDir Path folder;

  @BeforeEach
  void playLauncher() throws IOException {
    System.setProperty("cortado.home", "src/dist");
    System.setProperty(
        "java.class.path", Files.writeString(folder.resolve("jar"), "the jar").toString());
  }

  @AfterEach
  void stopPlaying() {
    System.clearProperty("cortado.home");
    System.setProperty("java.class.path", classPath);
  }

  private Invocation pack(Object... options) {
    List<Object> args =
        new ArrayList<>(
            List.of(
                "pack",
                "-p",
                "u u~ > z",
                "-n",
                100,
                "--threads",
                1,
                "-o",
                folder.resolve("z.tar.xz")));
    args.addAll(List.of(options));
    return Invocation.of(args.toArray());
  }

  private Map<String, byte[]> contents() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(
            new XZInputStream(Files.newInputStream(folder.resolve("z.tar.xz"))))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        files.put(entry.getName() + ((entry.getMode() & 1) != 0 ? "*" : ""), tar.readAllBytes());
      }
    }
    return files;
  }

  @Test
  void itHoldsTheProgramTheCardAndTheGrid() throws IOException {
    assertThat(pack().succeeded().out()).contains("z.tar.xz").doesNotContain(".grid");
    assertThat(folder).isDirectoryNotContaining("glob:**.grid*");
    assertThat(contents().keySet())
        .containsExactly(
            "card.yaml",
            "grid",
            "program/bin/cortado*",
            "program/lib/cortado.jar",
            "program/lib/jvm.options",
            "program/lib/launch.sh",
            "runcmsgrid.sh*");
    pack().refused("exists", "--force");
    Path grid = folder.resolve("z.grid");
    pack("--force", "--grid", grid).succeeded();
    assertThat(pack("--force", "--grid", grid).succeeded().err()).doesNotContain("Adapting");
    assertThat(grid).hasBinaryContent(contents().get("grid"));
    pack("--force", "--grid", grid, "--set", "energy=7000").refused("another card");
  }

  @Test
  void aSetInAFolderMovesIntoIt() throws IOException {
    Invocation.of("pdf", "export", "--dir", folder).succeeded();
    pack("--set", "pdf=" + folder.resolve("cteq6l1")).succeeded();
    assertThat(contents())
        .containsKeys(
            "pdfsets/folder-1/cteq6l1/cteq6l1.info", "pdfsets/folder-1/cteq6l1/cteq6l1_0000.dat");
    assertThat(new String(contents().get("card.yaml"), UTF_8))
        .contains("pdf: pdfsets/folder-1/cteq6l1/0\n");
  }

  @Test
  void mistakesAreFoundBeforeTheAdaptation() {
    Invocation.of("pack", "-p", "p p > z", "-o", folder.resolve("z.tgz")).refused(".tar.xz");
    Invocation missing = pack("--set", "variations.sets=[NoSuchSet]");
    missing.refused("NoSuchSet");
    assertThat(missing.err()).doesNotContain("Adapting");
  }
}
