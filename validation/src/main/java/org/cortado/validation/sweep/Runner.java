package org.cortado.validation.sweep;

import java.nio.file.Path;
import java.util.List;
import org.cortado.generator.card.RunCard;
import org.cortado.validation.sample.Measurement;

/** The generator as the sweep sees it. Tests put a faulty one in its place. */
interface Runner {
  /**
   * What a run has said.
   *
   * @param doubts its reasons not to trust the result
   */
  record RunOutcome(Measurement crossSection, double overweightShare, List<String> doubts) {}

  RunOutcome generate(RunCard card, Path file);

  RunOutcome integrate(RunCard card, double precision);

  /** Ends the present run and any later one. Any thread may call it. */
  void stop();
}
