package org.cortado.generator.event;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.lhe.LheParticle;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;

/**
 * Draws the proper lifetimes of a UFO model's long-lived particles: of those that decay in the
 * event, and of the new ones that a shower will decay, since Pythia takes their lifetimes from the
 * file too. An event without such a particle uses no random number.
 */
final class Lifetimes {
  /** ħc in GeV mm. */
  private static final double HBAR_C = 1.973269804e-13;

  /** A decay is prompt if cτ is below this, in mm. The Higgs boson's is 5e-11 mm. */
  private static final double PROMPT = 1e-9;

  /** cτ in mm, by positive PDG number. */
  private final Map<Integer, Double> means = new HashMap<>();

  Lifetimes(ModelParameters model) {
    if (model.ufo().isPresent()) {
      model.widths().forEach((id, width) -> means.put(id, HBAR_C / width));
      means.values().removeIf(mean -> !(mean > PROMPT && Double.isFinite(mean)));
    }
  }

  List<LheParticle> drawn(List<LheParticle> rows, UniformRandomProvider random) {
    return means.isEmpty() ? rows : rows.stream().map(row -> drawn(row, random)).toList();
  }

  private LheParticle drawn(LheParticle row, UniformRandomProvider random) {
    Double mean = means.get(Math.abs(row.pdg()));
    boolean decays =
        row.status() == LheParticle.RESONANCE
            || (row.status() == LheParticle.OUTGOING && !Pdg.ALL.contains(row.pdg()));
    if (mean == null || !decays) {
      return row;
    }
    return new LheParticle(
        row.pdg(),
        row.status(),
        row.mother1(),
        row.mother2(),
        row.colour(),
        row.anticolour(),
        row.px(),
        row.py(),
        row.pz(),
        row.energy(),
        row.mass(),
        -mean * StrictMath.log1p(-random.nextDouble()),
        row.spin());
  }
}
