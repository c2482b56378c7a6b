package org.cortado.processes.ufo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cortado.processes.ufo.ToyUfo.FULL;
import static org.cortado.processes.ufo.ToyUfo.RESTRICTED;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.cortado.processes.ProcessException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelArchiveTest {
  @TempDir Path folder;

  private static Map<String, byte[]> under(String... prefixes) {
    Map<String, byte[]> files = new TreeMap<>();
    for (String prefix : prefixes) {
      RESTRICTED.files().forEach((name, content) -> files.put(prefix + name, content));
    }
    return files;
  }

  /** Writes an archive. The links are their paths and targets in turn. */
  private String pack(String name, Map<String, byte[]> files, String... links) throws IOException {
    Path path = folder.resolve(name);
    OutputStream file = Files.newOutputStream(path);
    if (name.endsWith(".zip")) {
      try (ZipOutputStream zip = new ZipOutputStream(file)) {
        for (Map.Entry<String, byte[]> entry : files.entrySet()) {
          zip.putNextEntry(new ZipEntry(entry.getKey()));
          zip.write(entry.getValue());
        }
      }
      return path.toString();
    }
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(name.endsWith("gz") ? new GZIPOutputStream(file) : file)) {
      for (Map.Entry<String, byte[]> entry : files.entrySet()) {
        TarArchiveEntry header = new TarArchiveEntry(entry.getKey());
        header.setSize(entry.getValue().length);
        tar.putArchiveEntry(header);
        tar.write(entry.getValue());
        tar.closeArchiveEntry();
      }
      for (int i = 0; i < links.length; i += 2) {
        TarArchiveEntry link = new TarArchiveEntry(links[i], TarConstants.LF_SYMLINK);
        link.setLinkName(links[i + 1]);
        tar.putArchiveEntry(link);
        tar.closeArchiveEntry();
      }
    }
    return path.toString();
  }

  private static void assertRefused(String model, String message) {
    assertThatThrownBy(() -> UfoReader.read(model))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {".tgz", ".tar.gz", ".tar", ".zip"})
  void anArchiveOnThePathIsTheSameModelAsItsFolder(String ending) throws IOException {
    pack("my-toy" + ending, under("v1/", "v1/old/"));
    Map<String, String> path =
        Map.of("CORTADO_MODEL_PATH", "nowhere" + File.pathSeparator + folder);
    UfoModel model = UfoReader.read("my-toy", Path.of(""), path);
    assertThat(model.name()).isEqualTo("my-toy");
    assertThat(model.hash()).isEqualTo(RESTRICTED.hash());
    assertThat(UfoReader.read("my-toy" + ending + "-full", folder, Map.of()).hash())
        .isEqualTo(FULL.hash())
        .isNotEqualTo(model.hash());
  }

  @Test
  void aCopyNeedsOnlyTheFilesThatWereRead() {
    assertThat(RESTRICTED.files())
        .containsKeys("configuration.py", "form_factors.py", "restrict_default.dat")
        .doesNotContainKey("object_library.py");
  }

  @Test
  void wrongNamesAreExplained() throws IOException {
    assertRefused(ToyUfo.FOLDER + "-ckm", "no restriction 'ckm'. Use one of default, or 'full'");
    assertRefused(folder.resolve("absent").toString(), "CORTADO_MODEL_PATH");
    assertRefused(folder.toString(), "not a UFO model");
    assertRefused(pack("two.zip", under("a/", "b/")), "several models");
    assertThat(UfoReader.read(pack("b.zip", under("a/", "b/"))).name()).isEqualTo("b");
  }

  @Test
  void linksStayInsideTheModel() throws IOException {
    Map<String, byte[]> files = under("m/");
    files.put("m/restrict_x.dat", files.remove("m/restrict_default.dat"));
    String inside = pack("in.tar", files, "m/restrict_default.dat", "restrict_x.dat");
    assertThat(UfoReader.read(inside).hash()).isEqualTo(RESTRICTED.hash());
    assertRefused(pack("out.tar", files, "m/restrict_default.dat", "../restrict_x.dat"), "link");
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.tgz", "m.zip"})
  void hugeAndDamagedArchivesAreRefused(String name) throws IOException {
    assertRefused(pack(name, Map.of("particles.py", new byte[40_000_001])), "limit of 40 MB");
    Path path = Path.of(pack(name, under("")));
    byte[] whole = Files.readAllBytes(path);
    Files.write(path, Arrays.copyOf(whole, whole.length - 30));
    assertRefused(path.toString(), "not a complete");
  }

  @Test
  void aHugeHeaderIsRefused() throws IOException {
    TarArchiveEntry longName = new TarArchiveEntry("name", TarConstants.LF_GNUTYPE_LONGNAME);
    longName.setSize(200_000);
    byte[] bytes = new byte[300_000];
    longName.writeEntryHeader(bytes);
    assertRefused(Files.write(folder.resolve("m.tar"), bytes).toString(), "100 kB for a header");
  }
}
