package org.cortado.processes.ufo;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.files.ModelFolder;
import org.cortado.processes.ufo.files.ModelSearch;
import org.cortado.processes.ufo.python.PythonFault;
import org.cortado.processes.ufo.slha.SlhaCard;

/** Reads UFO models from folders and archives. Every method throws {@link ProcessException}. */
public final class UfoReader {
  private static final String DEFAULT = "default";
  private static final String FULL = "full";

  private UfoReader() {}

  /** Reads a model from the working directory, or from this process's CORTADO_MODEL_PATH. */
  public static UfoModel read(String model) {
    return read(model, Path.of(""), System.getenv());
  }

  /**
   * Reads a model that is named as for MadGraph's {@code import model}. Its restrict_default.dat
   * applies unless the name ends in -NAME, for restrict_NAME.dat, or in -full, for none.
   *
   * @param model a path from {@code base}, or a name in a folder of CORTADO_MODEL_PATH
   */
  public static UfoModel read(String model, Path base, Map<String, String> environment) {
    for (int end = model.length(); end > 0; end = model.lastIndexOf('-', end - 1)) {
      Optional<Path> location = ModelSearch.find(model.substring(0, end), base, environment);
      String suffix = end == model.length() ? DEFAULT : model.substring(end + 1);
      if (location.isPresent() && !suffix.contains("/")) {
        ModelFolder folder = ModelFolder.open(location.get());
        boolean none =
            suffix.equals(FULL)
                || (end == model.length() && !folder.present().contains(cardOf(DEFAULT)));
        return read(location.get(), folder, none ? Optional.empty() : Optional.of(suffix));
      }
    }
    throw new ProcessException(
        "There is no model '%s'. Give the path of its folder or archive, or add the folder that holds it to %s."
            .formatted(model, ModelSearch.VARIABLE));
  }

  /** Reads a folder or an archive, with the card restrict_NAME.dat or with no restriction. */
  public static UfoModel read(Path location, Optional<String> restriction) {
    return read(location, ModelFolder.open(location), restriction);
  }

  /** Reads a model from files in memory, such as those of {@link UfoModel#files()}. */
  public static UfoModel read(
      String name, Map<String, byte[]> files, Optional<String> restriction) {
    return read(Path.of(name), ModelFolder.of(name, files), restriction);
  }

  private static UfoModel read(Path location, ModelFolder folder, Optional<String> restriction) {
    Optional<SlhaCard> card =
        restriction.map(name -> card(folder, cardOf(name)).orElseThrow(() -> absent(folder, name)));
    // MadGraph takes a restricted model's default values from this card, if it is there.
    Optional<SlhaCard> defaults = restriction.flatMap(n -> card(folder, "param_" + n + ".dat"));
    DeclaredModel declared = new DeclaredModel(folder);
    CardValues values =
        card.isPresent()
            ? CardValues.ofRestriction(declared.parameters(), card.get())
            : CardValues.ofDefaults(declared.parameters());
    ModelRestriction rules =
        card.isPresent() ? ModelRestriction.of(declared, values) : ModelRestriction.NONE;
    RestrictedModel model = new RestrictedModel(location, folder, restriction, declared, rules);
    values = values.withoutMarkers();
    if (defaults.isPresent()) {
      values = values.withCard(model, defaults.get());
    }
    return new ModelPoint(model, values);
  }

  private static Optional<SlhaCard> card(ModelFolder folder, String file) {
    return folder.text(file).map(text -> new SlhaCard(folder.name() + "/" + file, text));
  }

  private static String cardOf(String restriction) {
    return "restrict_" + restriction + ".dat";
  }

  private static ProcessException absent(ModelFolder folder, String restriction) {
    List<String> names =
        folder.present().stream()
            .filter(file -> file.startsWith("restrict_") && file.endsWith(".dat"))
            .map(file -> file.substring("restrict_".length(), file.length() - ".dat".length()))
            .toList();
    return new ProcessException(
        "The model %s has no restriction %s. Use %s'full' for none."
            .formatted(
                folder.name(),
                PythonFault.quoted(restriction),
                names.isEmpty() ? "" : "one of " + String.join(", ", names) + ", or "));
  }
}
