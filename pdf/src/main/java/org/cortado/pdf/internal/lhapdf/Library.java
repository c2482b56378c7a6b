package org.cortado.pdf.internal.lhapdf;

import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.cortado.pdf.PdfException;
import org.cortado.pdf.internal.format.MemberFile;
import org.jspecify.annotations.Nullable;

/** The one LHAPDF library of this process. All loading goes through its lock. */
final class Library {
  /**
   * The library once it is opened. It is static because its search path and its entry points belong
   * to the process.
   */
  private static @Nullable Library bound;

  private final NativeLibrary handle;
  private final LibraryFolder libraryFolder;
  private final int versionCode;
  private int slots;

  private Library(NativeLibrary handle) throws IOException {
    this.handle = handle;
    EntryPoints.bind(handle);
    byte[] text = new byte[32];
    EntryPoints.version(text, new NativeLong(text.length));
    String[] parts =
        (new String(text, StandardCharsets.US_ASCII).strip() + ".0.0").split("\\D+", -1);
    versionCode =
        10_000 * Integer.parseInt(parts[0])
            + 100 * Integer.parseInt(parts[1])
            + Integer.parseInt(parts[2]);
    libraryFolder = new LibraryFolder();
    byte[] folder = libraryFolder.folder().toString().getBytes(Charset.defaultCharset());
    EntryPoints.prependDataPath(folder, new NativeLong(folder.length));
  }

  static synchronized Library open(Map<String, String> environment) {
    NativeLibrary handle = LibraryFinder.open(environment);
    if (bound == null) {
      try {
        bound = new Library(handle);
      } catch (IOException e) {
        throw noTemporaryFiles(e);
      }
    } else if (!bound.handle.equals(handle)) {
      throw new PdfException(
          "This process already uses the LHAPDF library %s, so it cannot use %s too."
              .formatted(bound.handle.getName(), handle.getName()));
    }
    return bound;
  }

  /** Gives a checked member a slot of its own, in which it is member 0. */
  synchronized int offer(MemberFile member) {
    String key = "MinLHAPDFVersion";
    if (member.keys().has(key) && member.keys().integer(key, 0, Integer.MAX_VALUE) > versionCode) {
      throw new PdfException(
          "%s needs LHAPDF version %s, but the library is %s. Update it, or use the java back end."
              .formatted(member.path(), member.keys().text(key), versionCode));
    }
    slots++;
    try {
      libraryFolder.add(nameOf(slots), member);
    } catch (IOException e) {
      throw noTemporaryFiles(e);
    }
    return slots;
  }

  /** Fills a slot for the calling thread: LHAPDF keeps a table of slots for each. */
  synchronized void load(int slot, Pointer slotAddress) {
    libraryFolder.requirePresent(nameOf(slot));
    byte[] name = nameOf(slot).getBytes(StandardCharsets.US_ASCII);
    EntryPoints.load(slotAddress, name, name.length);
  }

  private static String nameOf(int slot) {
    return "cortado" + slot;
  }

  private static PdfException noTemporaryFiles(IOException e) {
    return new PdfException(
        "The lhapdf back end cannot write to %s (%s). Make room there, or use the java back end."
            .formatted(System.getProperty("java.io.tmpdir"), e.getMessage()),
        e);
  }
}
