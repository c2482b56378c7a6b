package org.cortado.generator.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.sample.Multiplicity;
import org.cortado.lhe.LheException;
import org.cortado.lhe.LheIoException;
import org.cortado.lhe.LheReader;

/**
 * One event file of a run, with the card that makes it.
 *
 * @param file empty for the stream
 */
record SampleFile(RunCard card, Optional<Path> file) {
  static List<SampleFile> of(RunCard card, EventOutput output) {
    if (!output.split()) {
      return List.of(new SampleFile(card, output.file()));
    }
    Path whole =
        output
            .file()
            .orElseThrow(
                () -> new BadInputException("--split writes several files; give -o a file name"));
    return Multiplicity.of(card).stream()
        .map(part -> new SampleFile(part.card(), Optional.of(part.file(whole))))
        .toList();
  }

  /** Whether the file is there, and its header has this card. Only a whole file has its name. */
  boolean isWritten() {
    if (file.isEmpty() || !Files.isRegularFile(file.get())) {
      return false;
    }
    try (LheReader reader = LheReader.open(file.get())) {
      return List.of(card.toYaml(), card.withoutProcessIds().toYaml())
          .contains(reader.header().card());
    } catch (LheException | LheIoException notOurs) {
      return false;
    }
  }
}
