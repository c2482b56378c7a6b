package org.cortado.generator.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.card.UfoSource;
import org.cortado.processes.ufo.UfoModel;

/** A run card with its own copy of its UFO model, so that jobs need nothing from elsewhere. */
final class ModelCopy {
  static final String CARD = "card.yaml";

  private static final String PARAMETERS = "model/param_card.dat";

  private ModelCopy() {}

  /** The card and the model's files, by their paths from the card's folder. */
  static Map<String, byte[]> files(RunCard card) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    String yaml = card.toYaml();
    if (card.ufoSource().isPresent()) {
      UfoModel model = card.model().ufo().orElseThrow();
      String folder = "model/" + model.name().replaceAll("\\W", "_");
      model.files().forEach((name, bytes) -> files.put(folder + "/" + name, bytes));
      yaml = yaml.replaceFirst("(?m)^  ufo: .*", "  ufo: " + folder);
      UfoSource source = card.ufoSource().get();
      if (source.decayTables().isPresent()) {
        files.put(PARAMETERS, Files.readAllBytes(source.decayTables().get()));
        yaml = yaml.replaceFirst("(?m)^  param_card: .*", "  param_card: " + PARAMETERS);
      }
    }
    files.put(CARD, yaml.getBytes(UTF_8));
    return files;
  }

  static void write(RunCard card, Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files(card).entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.resolveSibling("."));
      Files.write(path, file.getValue());
    }
  }
}
