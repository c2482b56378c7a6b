package org.cortado.processes.ufo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The toy model among the resources, and changed copies of it. */
final class ToyUfo {
  static final Path FOLDER = folder();
  static final UfoModel FULL = UfoReader.read(FOLDER, Optional.empty());
  static final UfoModel RESTRICTED = UfoReader.read(FOLDER.toString());

  private ToyUfo() {}

  private static Path folder() {
    try {
      return Path.of(ToyUfo.class.getResource("toy/particles.py").toURI()).getParent();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The model with replacements in one file, as old and new texts in turn. */
  static UfoModel changed(boolean restricted, String file, String... replacements) {
    Map<String, byte[]> files = RESTRICTED.files();
    String text = new String(files.get(file), UTF_8);
    for (int i = 0; i < replacements.length; i += 2) {
      assertThat(text).contains(replacements[i]);
      text = text.replace(replacements[i], replacements[i + 1]);
    }
    files.put(file, text.getBytes(UTF_8));
    return UfoReader.read("toy", files, Optional.of("default").filter(name -> restricted));
  }

  static UfoVertex vertex(UfoModel model, String name) {
    return model.vertices().stream().filter(v -> v.name().equals(name)).findFirst().orElseThrow();
  }

  static UfoCoupling coupling(UfoModel model, String name) {
    return model.vertices().stream()
        .flatMap(vertex -> vertex.terms().stream())
        .map(UfoTerm::coupling)
        .filter(coupling -> coupling.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static UfoParameter parameter(UfoModel model, String name) {
    return model.parameters().stream().filter(p -> p.name().equals(name)).findFirst().orElseThrow();
  }

  static double value(UfoModel model, String name) {
    return parameter(model, name).value().real();
  }
}
