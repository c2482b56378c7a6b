package org.cortado.generator.expression;

import java.util.Set;
import java.util.stream.Collectors;
import org.cortado.processes.model.ModelParameters;

/**
 * A particle as the text names it.
 *
 * @param name as it was written, for messages
 * @param rank 1 for the member of highest pT and so on, or {@link #EACH} or {@link #SUMMED}
 */
record ParticleSelector(String name, Set<Integer> ids, DecayOrigin origin, int rank) {
  /** The rank of a name that stands for every member in turn. */
  static final int EACH = 0;

  /** The rank of a name that stands for the summed momentum of the members. */
  static final int SUMMED = -1;

  /** Whether a particle may, or must, come from a decay chain written in the process. */
  enum DecayOrigin {
    ANY,
    DIRECT,
    DECAY
  }

  /** The particles that a detector misses, taken together. */
  static ParticleSelector missing(Vocabulary vocabulary) {
    ModelParameters model = vocabulary.model();
    Set<Integer> ids =
        model.particles().all().stream()
            .filter(model::isInvisible)
            .collect(Collectors.toUnmodifiableSet());
    return new ParticleSelector("met", ids, DecayOrigin.ANY, SUMMED);
  }

  /** The bits of the legs that are members. */
  int members(FinalState state) {
    int legs = state.outgoing(ids::contains);
    return switch (origin) {
      case ANY -> legs;
      case DIRECT -> legs & ~state.fromDecay();
      case DECAY -> legs & state.fromDecay();
    };
  }
}
