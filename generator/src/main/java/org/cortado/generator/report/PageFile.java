package org.cortado.generator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cortado.generator.BadInputException;
import org.cortado.generator.store.AtomicFile;
import org.cortado.lhe.LheIoException;

/** Where a report goes. It replaces an earlier report, but anything else only when forced. */
public final class PageFile {
  private final Path path;

  private PageFile(Path path) {
    this.path = path;
  }

  /** Checks the name before any event is read. */
  public static PageFile of(Path path, boolean force) {
    if (Files.isDirectory(path) || !path.toString().matches("(?is).*\\.html?")) {
      throw new BadInputException(path + " is no name for a page; give a file that ends in .html");
    }
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new BadInputException(
          "the folder " + folder + " does not exist or cannot be written to; choose another");
    }
    if (!force && Files.exists(path) && !isReport(path)) {
      throw new BadInputException(
          path + " exists and is no report; choose another name, or overwrite it with --force");
    }
    return new PageFile(path);
  }

  private static boolean isReport(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(500), UTF_8).contains(Page.SIGNATURE);
    } catch (IOException e) {
      throw new LheIoException("read " + path, e);
    }
  }

  /** Writes the page, whole or not at all. */
  public void write(String html) {
    AtomicFile.replace(path, out -> out.write(html.getBytes(UTF_8)), false);
  }
}
