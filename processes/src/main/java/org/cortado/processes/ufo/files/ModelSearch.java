package org.cortado.processes.ufo.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Looks for a model at a path, and then in the folders of {@code CORTADO_MODEL_PATH}. */
public final class ModelSearch {
  public static final String VARIABLE = "CORTADO_MODEL_PATH";

  static final String EXTENSION = "\\.(tgz|tar\\.gz|zip|tar)$";
  private static final List<String> ENDINGS = List.of("", ".tgz", ".tar.gz", ".zip", ".tar");

  private ModelSearch() {}

  /** The folder or archive. One that is named without its ending is found too. */
  public static Optional<Path> find(String model, Path base, Map<String, String> environment) {
    List<String> folders = new ArrayList<>(List.of(""));
    folders.addAll(List.of(environment.getOrDefault(VARIABLE, "").split(File.pathSeparator)));
    Path other = null;
    try {
      for (String folder : folders) {
        for (String ending : ENDINGS) {
          Path path = (folder.isEmpty() ? base : Path.of(folder)).resolve(model + ending);
          if (Files.exists(path.resolve("particles.py"))
              || (Files.isRegularFile(path) && path.toString().matches(".*" + EXTENSION))) {
            return Optional.of(path);
          }
          // A run's folder may have its model's name, and must not hide the model.
          other = other == null && Files.exists(path) ? path : other;
        }
      }
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
    return Optional.ofNullable(other);
  }
}
