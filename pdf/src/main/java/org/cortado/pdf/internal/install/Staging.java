package org.cortado.pdf.internal.install;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import org.cortado.pdf.PdfException;

/** A hidden folder in which a set is built, to be renamed into place once it is complete. */
public final class Staging implements AutoCloseable {
  private final Path parent;
  private final boolean replace;
  private final Path hidden;
  private final Thread onInterrupt = new Thread(this::discard);

  public Staging(Path parent, boolean replace) throws IOException {
    this.parent = parent.toAbsolutePath();
    this.replace = replace;
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    hidden = Files.createTempDirectory(this.parent, ".incomplete-");
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** Makes the empty folder that is to become the set. */
  public Path begin(String name) throws IOException {
    requireRoom(name);
    return Files.createDirectory(hidden.resolve(name));
  }

  /** Moves the set into place. An old one is kept until then. */
  public synchronized Path commit(String name) throws IOException {
    requireRoom(name);
    Path target = parent.resolve(name);
    Path old = hidden.resolve(".replaced");
    boolean replacing = Files.exists(target, LinkOption.NOFOLLOW_LINKS);
    if (replacing) {
      Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
    }
    try {
      return Files.move(hidden.resolve(name), target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (replacing) {
        Files.move(old, target, StandardCopyOption.ATOMIC_MOVE);
      }
      throw e;
    }
  }

  void requireRoom(String name) {
    Path target = parent.resolve(name);
    if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    if (!holdsSet(target, name)) {
      throw new PdfException(
          target + " is in the way, and is not a PDF set. Move it, or choose a folder with --dir.");
    }
    if (!replace) {
      throw new PdfException(target + " exists already. Add --force to replace it.");
    }
  }

  /**
   * Whether a folder holds a set and may thus be replaced. A damaged set counts; a folder of other
   * files does not.
   */
  private static boolean holdsSet(Path folder, String name) {
    String[] files = folder.toFile().list();
    return files != null
        && (Files.exists(folder.resolve(name + ".info"))
            || Arrays.stream(files).allMatch(f -> f.startsWith(name) && f.endsWith(".dat")));
  }

  public static PdfException cannotWrite(Path parent, IOException e) {
    String reason = String.valueOf(e.getMessage());
    if (e instanceof AccessDeniedException) {
      reason = "no permission";
    } else if (e instanceof FileAlreadyExistsException) {
      reason += " is a file";
    }
    return new PdfException(
        "Cannot write to " + parent + " (" + reason + "). Choose another folder with --dir.", e);
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left to do.
    }
  }

  private synchronized void discard() {
    // On an interrupt the unpacking goes on, and may add a file during the deletion.
    for (int attempt = 0; attempt < 10 && Files.exists(hidden); attempt++) {
      delete(hidden.toFile());
    }
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }
}
