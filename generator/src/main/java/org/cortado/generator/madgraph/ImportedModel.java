package org.cortado.generator.madgraph;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cortado.processes.model.Particles;
import org.cortado.processes.syntax.ParticleNames;

/** The model that MadGraph's cards import, with the parameters that they set. */
sealed interface ImportedModel permits SmParameters, UfoParameters {
  /**
   * Opens the model of an {@code import} line. MadGraph's own {@code sm} needs no files.
   *
   * @param folder where the process card is
   * @param overridden the keys that the user sets on top
   */
  static ImportedModel of(
      Optional<SourceLine> line, Path folder, Set<String> overridden, Remarks remarks) {
    return line.filter(given -> !Restriction.isStandard(given))
        .<ImportedModel>map(given -> new UfoParameters(given, folder, overridden, remarks))
        .orElseGet(() -> new SmParameters(Restriction.of(line), overridden, remarks));
  }

  Particles particles();

  /** The names of its particles, and the standard groups with so many quarks. */
  ParticleNames names(int flavours);

  /** Whether the first word of a {@code set} line is one of its parameters or blocks. */
  boolean isNameOrBlock(String word);

  /** Applies a card in the format of the SUSY Les Houches Accord. */
  void readCard(MadGraphFile file);

  /**
   * Sets a parameter from its name and value, or from its block, its place or name, and its value.
   */
  void set(SourceLine line, List<String> words);

  double mass(int id);

  /** Whether the user replaces a particle's mass, so that the run card judges it. */
  boolean isMassOverridden(int id);

  /** Whether a particle other than a neutrino counts as missing momentum in a run card. */
  boolean isNewAndInvisible(int id);

  /** The strong coupling at the Z mass. */
  double alphaS();

  /** Takes whether α_s comes from a PDF set. */
  void writeTo(CardText card, boolean hasPdf);
}
