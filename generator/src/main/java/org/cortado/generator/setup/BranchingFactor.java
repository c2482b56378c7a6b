package org.cortado.generator.setup;

import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.cortado.generator.card.DecayWindow;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.card.TwoBodyDecays;
import org.cortado.processes.current.Pole;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.SubprocessGroup;

/**
 * Normalises decay chains as MadSpin does, to the production's cross section times branching
 * ratios.
 *
 * <p>In a chain each decay gives Γ_partial / Γ times the share of the Breit-Wigner shape that lies
 * in its window. The factor undoes that share, and puts the sum of the partial widths in place of
 * the model's Γ. What remains is the production's dependence on the masses, of the order Γ²/m²
 * times the window.
 */
final class BranchingFactor {
  /** The nodes of an integral over a line shape, which is flat in their variable. */
  private static final int NODES = 400;

  private final ModelParameters model;
  private final DecayWindow window;
  private final TwoBodyDecays decays;

  /** The share of the W boson's line shape, weighted as the decay of a top quark weights it. */
  private final double shareInTopDecay;

  BranchingFactor(RunCard card) {
    model = card.model();
    window = card.decayWindow();
    decays = new TwoBodyDecays(model);
    double onShell = topDecay(square(model.mass(Pdg.W)));
    shareInTopDecay = share(Pdg.W, s -> topDecay(s) / onShell);
  }

  /** The group with the factor on all its members. */
  SubprocessGroup applyTo(SubprocessGroup group) {
    Set<Pole> poles = group.subprocess().selection().decays();
    double factor =
        poles.stream().mapToDouble(pole -> of(pole, poles)).sorted().reduce(1, (a, b) -> a * b);
    return new SubprocessGroup(
        group.subprocess(),
        group.members().stream()
            .map(
                member ->
                    new SubprocessGroup.Member(
                        member.ids(),
                        factor * member.factor(),
                        member.mirrored(),
                        member.conjugated()))
            .toList());
  }

  private double of(Pole pole, Set<Pole> all) {
    int id = Math.abs(pole.id());
    boolean fromTop =
        id == Pdg.W
            && all.stream()
                .anyMatch(top -> Math.abs(top.id()) == Pdg.TOP && (top.legs() & pole.legs()) != 0);
    return model.width(id)
        / decays.totalWidth(id)
        / (fromTop ? shareInTopDecay : share(id, s -> 1));
  }

  /** The integral of weight(s) m Γ / π / ((s − m²)² + m² Γ²) over the window. */
  private double share(int id, DoubleUnaryOperator weight) {
    double mass = model.mass(id);
    double spread = mass * model.width(id);
    double below = Math.min(mass, window.widths() * model.width(id));
    double above = Math.min((window.limit() - 1) * mass, window.widths() * model.width(id));
    double low = StrictMath.atan(below * (below - 2 * mass) / spread);
    double span = StrictMath.atan(above * (above + 2 * mass) / spread) - low;
    double sum = 0;
    for (int node = 0; node < NODES; node++) {
      sum +=
          weight.applyAsDouble(
              mass * mass + spread * StrictMath.tan(low + span * (node + 0.5) / NODES));
    }
    return sum * span / (NODES * Math.PI);
  }

  /** The rate of t → b f f' at the pair's squared mass s, without the propagator, for a light b. */
  private double topDecay(double s) {
    double x = Math.min(1, s / square(model.mass(Pdg.TOP)));
    return square(1 - x) * (1 + 2 * x);
  }

  private static double square(double x) {
    return x * x;
  }
}
