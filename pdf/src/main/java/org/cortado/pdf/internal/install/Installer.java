package org.cortado.pdf.internal.install;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.cortado.pdf.PdfException;
import org.cortado.pdf.internal.format.SetFiles;

/** Fetches a set, unpacks it in a hidden folder, reads every member, and then puts it in place. */
public final class Installer {
  private static final String SERVER_SETTING = "CORTADO_PDF_SERVER";
  private static final String LHAPDF_SERVER = "https://lhapdfsets.web.cern.ch/current";

  private Installer() {}

  /** Returns the folder of the new set. */
  public static Path install(
      String source,
      Map<String, String> environment,
      Path parent,
      boolean replace,
      DownloadListener progress) {
    boolean isName =
        source.matches(Tarball.SET_NAME)
            && !source.matches(".*\\.(tar|tar\\.gz|tgz)")
            && !Files.isRegularFile(Path.of(source));
    try (Staging staging = new Staging(parent, replace)) {
      String origin = source;
      if (isName) {
        staging.requireRoom(source);
        origin = server(environment) + "/" + source + ".tar.gz";
      }
      Path folder;
      try (InputStream in =
          origin.contains("://")
              ? Download.of(origin, progress)
              : Download.of(Path.of(origin), progress)) {
        folder = new Tarball(origin, staging).unpack(in);
      }
      String name = String.valueOf(folder.getFileName());
      if (isName && !name.equals(source)) {
        throw new PdfException(
            "%s holds the set %s, not %s. Nothing was installed; to take it anyway, give the URL."
                .formatted(origin, name, source));
      }
      check(folder, name, origin);
      return staging.commit(name);
    } catch (IOException e) {
      throw Staging.cannotWrite(parent, e);
    }
  }

  private static String server(Map<String, String> environment) {
    String setting = environment.getOrDefault(SERVER_SETTING, "");
    return setting.isEmpty() ? LHAPDF_SERVER : setting.replaceFirst("/+$", "");
  }

  private static void check(Path folder, String name, String origin) {
    try {
      SetFiles files = SetFiles.read(folder.resolve(name + ".info"), Optional.empty(), set -> 0);
      for (int member = 0; member < files.facts().size(); member++) {
        files.readMember(member);
      }
    } catch (PdfException e) {
      // Neither the hidden folder nor the advice to install again is of use here.
      String fault =
          String.valueOf(e.getMessage())
              .replace(folder.toString(), name)
              .replaceFirst(" (Correct|Add it|To get it)[^.]*'\\.$", "");
      throw new PdfException(
          "%s holds a faulty set: %s Nothing was installed; get a sound copy."
              .formatted(origin, fault),
          e);
    }
  }
}
