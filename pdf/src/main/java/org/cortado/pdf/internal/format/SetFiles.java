package org.cortado.pdf.internal.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.cortado.pdf.PdfException;
import org.cortado.pdf.internal.grid.MemberLabel;
import org.cortado.pdf.internal.set.SetFacts;

/** A set on disk: NAME.info, and NAME_0000.dat and so on beside it. */
public record SetFiles(Path infoFile, Metadata keys, SetFacts facts) {
  static final String REINSTALL = "install the set again with 'cortado pdf install --force'";

  /** Members are numbered with four digits. */
  private static final int MOST_MEMBERS = 10_000;

  /**
   * Reads a set's metadata.
   *
   * @param config an lhapdf.conf to take defaults from
   * @param idByName gives the id of a set that does not state one, or 0
   */
  public static SetFiles read(
      Path infoFile, Optional<Path> config, ToIntFunction<String> idByName) {
    Metadata keys = Metadata.defaults(infoFile);
    if (config.isPresent()) {
      keys = keys.with(yaml(config.get()), config.get());
    }
    keys = keys.with(yaml(infoFile), infoFile);
    String name = String.valueOf(infoFile.getFileName()).replaceFirst("\\.info$", "");
    // Private sets often fill SetIndex with a placeholder.
    String index = keys.text("SetIndex", "");
    int id = index.matches("\\d{1,9}") ? Integer.parseInt(index) : idByName.applyAsInt(name);
    String errorType = keys.text("ErrorType", "unknown").toLowerCase(Locale.ROOT);
    SetFacts facts =
        new SetFacts(
            name,
            keys.text("SetDesc", ""),
            String.valueOf(infoFile.getParent()),
            id,
            keys.integer("NumMembers", 1, MOST_MEMBERS),
            errorType,
            confidenceLevel(keys, errorType));
    return new SetFiles(infoFile, keys, facts);
  }

  public static String memberFileName(String set, int member) {
    return String.format(Locale.ROOT, "%s_%04d.dat", set, member);
  }

  public MemberFile readMember(int member) {
    int id = facts.lhapdfId() == 0 ? 0 : facts.lhapdfId() + member;
    return MemberFile.read(
        infoFile.resolveSibling(memberFileName(facts.name(), member)),
        keys,
        new MemberLabel(facts.name(), member, id));
  }

  static byte[] bytes(Path file, int megabytes) {
    try {
      if (Files.size(file) > megabytes * 1_000_000L || !Files.isRegularFile(file)) {
        throw new PdfException(
            "%s is no regular file of at most %s MB, the limit. Correct it, or %s."
                .formatted(file, megabytes, REINSTALL));
      }
      return Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      throw new PdfException(
          "The PDF file " + file + " is missing. To get it, " + REINSTALL + ".", e);
    } catch (AccessDeniedException e) {
      throw new PdfException("No permission to read " + file + ". Make it readable.", e);
    } catch (IOException e) {
      throw new PdfException(
          "Cannot read %s (%s). Check the disk, or %s.".formatted(file, e.getMessage(), REINSTALL),
          e);
    }
  }

  private static Map<String, String> yaml(Path file) {
    return Yaml.parse(new String(bytes(file, Yaml.MAX_MEGABYTES), StandardCharsets.UTF_8), file);
  }

  private static double confidenceLevel(Metadata keys, String errorType) {
    // The spread of replicas is one standard deviation, whatever the key says; -1 means unset.
    if (errorType.startsWith("replicas") || !keys.has("ErrorConfLevel")) {
      return SetFacts.ONE_SIGMA;
    }
    double level = keys.number("ErrorConfLevel");
    if (level >= 100) {
      throw keys.wrong("ErrorConfLevel", "a percentage below 100");
    }
    return level > 0 ? level : SetFacts.ONE_SIGMA;
  }
}
