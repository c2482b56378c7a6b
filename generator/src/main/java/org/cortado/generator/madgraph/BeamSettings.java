package org.cortado.generator.madgraph;

import static org.cortado.generator.card.NumberText.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * The beams and the parton densities of MadGraph's run card.
 *
 * @param kinds MadGraph's {@code lpp} for each beam: 0 for the particle itself, 1 for a proton and
 *     -1 for an antiproton
 */
record BeamSettings(RunSettings run, List<Integer> kinds, List<Double> energies) {
  private static final Map<String, String> BUILT_IN_SETS =
      Map.of(
          "cteq6l1",
          "cteq6l1",
          "nn23lo",
          "NNPDF23_lo_as_0119_qed",
          "nn23lo1",
          "NNPDF23_lo_as_0130_qed",
          "nn23nlo",
          "NNPDF23_nlo_as_0119_qed");

  /** Reads the beams. Without a run card, MadGraph takes them from the incoming particles. */
  static BeamSettings read(
      RunSettings run, ProcessLines lines, ImportedModel parameters, boolean hasRunCard) {
    List<Boolean> leptons =
        lines.processes().get(0).incoming().stream()
            .map(slot -> !hasRunCard && slot.ids().stream().allMatch(Pdg::isLepton))
            .toList();
    List<Integer> kinds = new ArrayList<>();
    List<Double> energies = new ArrayList<>();
    for (int beam = 0; beam < 2; beam++) {
      String name = "lpp" + (beam + 1);
      double kind = run.number(name, leptons.get(beam) ? 0 : 1);
      if (kind != 0 && Math.abs(kind) != 1) {
        throw run.error(
            name, "beams that radiate photons or leptons are not available; use 0, 1 or -1");
      }
      kinds.add((int) kind);
      energies.add(
          run.number(
              "ebeam" + (beam + 1),
              !leptons.get(beam) ? 6500 : leptons.get(1 - beam) ? 500 : 1000));
    }
    BeamSettings beams = new BeamSettings(run, kinds, energies);
    lines.processes().forEach(process -> beams.check(process, lines.origin(process), parameters));
    return beams;
  }

  private void check(ProcessDefinition process, SourceLine line, ImportedModel parameters) {
    for (int beam = 0; beam < 2; beam++) {
      for (int id : process.incoming().get(beam).ids()) {
        if (kinds.get(beam) != 0 && !Pdg.isParton(id)) {
          throw line.error(
              "a proton holds only quarks and gluons here; take "
                  + parameters.particles().name(id)
                  + " out of the beam, or set lpp"
                  + (beam + 1)
                  + " to 0");
        }
        if (kinds.get(beam) != 0 && parameters.mass(id) > 0 && !parameters.isMassOverridden(id)) {
          throw line.error(
              "a proton holds only massless partons here, and "
                  + parameters.particles().name(id)
                  + " has a mass. Take it out of the beam, import a model such as sm-no_b_mass, or give --set model.mass."
                  + parameters.particles().name(Math.abs(id))
                  + "=0");
        }
        if (kinds.get(beam) == 0 && Pdg.isParton(id) && hasPdf()) {
          throw run.error(
              "lpp" + (beam + 1),
              "a beam of partons cannot meet a proton; give both beams a PDF, or neither");
        }
      }
    }
  }

  boolean hasPdf() {
    return kinds.stream().anyMatch(kind -> kind != 0);
  }

  /** Whether the collisions are at rest in the laboratory. */
  boolean atRest() {
    return !hasPdf() && energies.get(0).equals(energies.get(1));
  }

  double sqrtS() {
    return 2 * Math.sqrt(energies.get(0) * energies.get(1));
  }

  /** Takes whether the user names the PDF set anyway. */
  void writeTo(CardText card, boolean pdfIsGiven) {
    card.put("energy", "[" + text(energies.get(0)) + ", " + text(energies.get(1)) + "]");
    if (!hasPdf()) {
      card.put("pdf", "none");
    } else if (!pdfIsGiven) {
      card.put("pdf", pdf());
    }
  }

  private String pdf() {
    String shared = run.word("pdlabel", "nn23lo1");
    List<String> labels =
        IntStream.range(0, 2)
            .filter(beam -> kinds.get(beam) != 0)
            .mapToObj(beam -> run.word("pdlabel" + (beam + 1), shared))
            .distinct()
            .toList();
    if (labels.size() > 1) {
      throw run.error("pdlabel1", "both beams must have the same PDF set");
    }
    if (!labels.get(0).equals("lhapdf")) {
      return Optional.ofNullable(BUILT_IN_SETS.get(labels.get(0)))
          .orElseThrow(
              () -> run.error("pdlabel", "this set is not known; name one with --set pdf=NAME"));
    }
    if (run.isPlaceholder("lhaid")) {
      throw run.error(
          "lhaid",
          "this is left for the experiment's scripts to fill in; name the set with --set pdf=NAME");
    }
    return text(run.number("lhaid", 230_000));
  }
}
