package org.cortado.generator.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.model.Ckm;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.StandardModel;
import org.cortado.processes.model.Widths;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * The decays that MadSpin (Artoisenet et al., arXiv:1212.3460) knows: those into two particles on
 * their mass shells, at tree level. Its branching ratios are shares of their sum, whatever widths
 * the model states.
 */
public final class TwoBodyDecays {
  /** MadSpin drops a partial width of the top quark that is below this, in GeV. */
  private static final double QCD_SCALE = 0.1;

  private static final int THIRD = 2;

  private final ModelParameters model;
  private final Model vertices;

  public TwoBodyDecays(ModelParameters given) {
    model = withTwoBodyWidths(given, withoutRareTopDecays(withTwoBodyWidths(given, given.ckm())));
    vertices = new StandardModel(model, Set.of());
  }

  private static ModelParameters withTwoBodyWidths(ModelParameters given, Ckm ckm) {
    ModelParameters bare =
        new ModelParameters(given.alpha(), false, given.masses(), Map.of(), ckm, given.yukawas());
    ModelParameters bosons = Widths.complete(bare.withWidths(Map.of(Pdg.TOP, 0.0, Pdg.HIGGS, 0.0)));
    // Bosons without a width are on their mass shells.
    ModelParameters heavy = Widths.complete(bare.withWidths(Map.of(Pdg.W, 0.0, Pdg.Z, 0.0)));
    return bare.withWidths(
        Map.of(
            Pdg.W,
            bosons.width(Pdg.W),
            Pdg.Z,
            bosons.width(Pdg.Z),
            Pdg.TOP,
            heavy.width(Pdg.TOP),
            Pdg.HIGGS,
            heavy.width(Pdg.HIGGS)));
  }

  private static Ckm withoutRareTopDecays(ModelParameters model) {
    List<List<Complex>> rows = new ArrayList<>(model.ckm().rows());
    rows.set(
        THIRD,
        rows.get(THIRD).stream()
            .map(entry -> entry.norm() * model.width(Pdg.TOP) < QCD_SCALE ? Complex.ZERO : entry)
            .toList());
    return new Ckm(rows);
  }

  /** The sum of a particle's partial widths, in GeV. */
  public double totalWidth(int id) {
    return model.width(id);
  }

  /** Whether a particle can decay to these two. */
  public boolean isOpen(int parent, int first, int second) {
    return model.mass(first) + model.mass(second) < model.mass(parent)
        && Stream.of(
                vertices.fusions(Particles.STANDARD.field(first), Particles.STANDARD.field(second)),
                vertices.fusions(Particles.STANDARD.field(second), Particles.STANDARD.field(first)))
            .flatMap(Stream::of)
            .anyMatch(fusion -> fusion.result().equals(Particles.STANDARD.field(parent)));
  }

  /** Refuses a decay that has no branching ratio. */
  void requireOpen(List<ProcessDefinition> processes, Setting key) {
    processes.forEach(process -> process.outgoing().forEach(slot -> requireOpen(slot, key)));
  }

  private void requireOpen(ParticleSlot slot, Setting key) {
    List<ParticleSlot> products = slot.products();
    if (!products.isEmpty()
        && !(products.size() == 2 && isOpen(slot, products.get(0), products.get(1)))) {
      throw key.error(
          "madspin needs decays into two particles that can be on their mass shells, and that of %s is none; nest them as in (t > b w+, w+ > e+ ve), or write chain"
              .formatted(slot.name()));
    }
    products.forEach(product -> requireOpen(product, key));
  }

  private boolean isOpen(ParticleSlot parent, ParticleSlot first, ParticleSlot second) {
    return parent.ids().stream()
        .anyMatch(
            id ->
                first.ids().stream()
                    .anyMatch(a -> second.ids().stream().anyMatch(b -> isOpen(id, a, b))));
  }
}
