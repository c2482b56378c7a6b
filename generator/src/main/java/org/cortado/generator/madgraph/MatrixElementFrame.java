package org.cortado.generator.madgraph;

import java.util.List;
import java.util.stream.Stream;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/** Carries over {@code me_frame}, the particles whose rest frame the polarisations refer to. */
final class MatrixElementFrame {
  private static final String NAME = "me_frame";

  private MatrixElementFrame() {}

  /**
   * Without a polarised particle the setting is left unread, and so is listed as having no effect.
   */
  static void writeTo(CardText card, RunSettings run, List<ProcessDefinition> processes) {
    List<ProcessDefinition> polarised =
        processes.stream().filter(ProcessDefinition::isPolarised).toList();
    if (polarised.isEmpty()) {
      return;
    }
    String numbers = run.word(NAME, "1 2").replaceAll("[\\[\\],\\s]+", " ").strip();
    int legs =
        polarised.stream()
            .mapToInt(process -> 2 + ParticleSlot.stable(process.outgoing()).size())
            .min()
            .orElseThrow();
    if (!Stream.of(numbers.split(" ", -1))
        .allMatch(number -> number.matches("[1-9]\\d?") && Integer.parseInt(number) <= legs)) {
      throw run.error(
          NAME,
          "list particles of the process by their numbers from 1 to " + legs + ", as in 3, 4");
    }
    card.put("polarisation_frame", "[" + numbers.replace(" ", ", ") + "]");
  }
}
