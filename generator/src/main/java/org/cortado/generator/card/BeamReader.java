package org.cortado.generator.card;

import java.util.List;
import java.util.stream.IntStream;
import org.cortado.generator.BadInputException;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.Widths;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/** Finds the beams from the incoming particles, the energy and the PDF. */
final class BeamReader {
  private static final double MIN_ENERGY = 1e-6;
  private static final double MAX_ENERGY = 1e9;

  private final CardSettings settings;
  private final ModelParameters model;

  BeamReader(CardSettings settings, ModelParameters model) {
    this.settings = settings;
    this.model = model;
  }

  List<Beam> read(List<ProcessDefinition> processes) {
    Setting process = settings.get(CardKey.PROCESS);
    List<Integer> ids = process.blame(() -> ids(processes.get(0)));
    for (ProcessDefinition other : processes) {
      if (!process.blame(() -> ids(other)).equals(ids)) {
        throw process.error(
            "'%s' and '%s' need different beams; run them apart"
                .formatted(processes.get(0).text(), other.text()));
      }
    }
    Setting energy = settings.get(CardKey.ENERGY);
    if (!energy.isFromUser() && !ids.stream().allMatch(id -> isProton(id) || Pdg.isParton(id))) {
      throw new BadInputException(
          "lepton and photon beams have no default energy; give sqrt(s) in GeV, as in"
              + " --set energy=240, or both beams' as in energy: [27.5, 920]");
    }
    List<Beam> beams = beams(ids);
    for (Beam beam : beams) {
      if (beam.energy() <= (beam.resolved() ? 1 : model.mass(beam.id()))) {
        throw energy.error("a beam's energy is below its mass; the unit is GeV, or write 13.6 TeV");
      }
    }
    return beams;
  }

  /**
   * The beams for a matrix element at given momenta, where any particle may come in and no PDF is
   * used.
   */
  List<Beam> unchecked(ProcessDefinition process) {
    return beams(process.incoming().stream().map(slot -> slot.ids().get(0)).toList());
  }

  private List<Beam> beams(List<Integer> ids) {
    Setting setting = settings.get(CardKey.ENERGY);
    List<Setting> given = setting.items();
    boolean each = setting.node() instanceof YamlNode.Items;
    if (each && given.size() != 2) {
      throw setting.error("give sqrt(s), or the two beams' energies as [E1, E2]");
    }
    return IntStream.range(0, 2)
        .mapToObj(
            side -> {
              double energy = given.get(each ? side : 0).energy(MIN_ENERGY, MAX_ENERGY);
              return new Beam(ids.get(side), each ? energy : energy / 2, isProton(ids.get(side)));
            })
        .toList();
  }

  private List<Integer> ids(ProcessDefinition process) {
    return process.incoming().stream().map(this::id).toList();
  }

  private int id(ParticleSlot slot) {
    for (int id : slot.ids()) {
      if (Particles.STANDARD.has(id)
          ? Widths.UNSTABLE.contains(Math.abs(id))
          : model.width(id) > 0) {
        throw new BadInputException(
            "there is no beam of %s; collide protons, partons, leptons or photons"
                .formatted(model.particles().name(id)));
      }
    }
    boolean partons = slot.ids().stream().allMatch(Pdg::isParton);
    if (partons && !settings.get(CardKey.PDF).isOff()) {
      for (int id : slot.ids()) {
        if (model.mass(id) > 0) {
          throw new BadInputException(
              ("a PDF gives massless partons, but %1$s has a mass; set model.mass.%1$s to 0, or"
                      + " pdf to none for beams of partons")
                  .formatted(ModelReader.stem(id, model.particles())));
        }
      }
      return slot.name().equals("p~") ? -Beam.PROTON : Beam.PROTON;
    }
    if (slot.ids().size() > 1) {
      throw new BadInputException(
          partons
              ? "'%s' needs a PDF; remove pdf: none, or name the partons as in g g > t t~"
                  .formatted(slot.name())
              : "the group '" + slot.name() + "' cannot be a beam; name one particle");
    }
    return slot.ids().get(0);
  }

  private static boolean isProton(int id) {
    return Math.abs(id) == Beam.PROTON;
  }
}
