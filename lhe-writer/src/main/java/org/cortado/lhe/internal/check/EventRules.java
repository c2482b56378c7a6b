package org.cortado.lhe.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.LheParticle;

/**
 * Checks that the rows of an event make a collision of the declared beams, with a tree of decays.
 */
public final class EventRules {
  private final Findings findings;
  private final LheInit.Beam firstBeam;
  private final LheInit.Beam secondBeam;
  private final ParticleRules particleRules;
  private final VertexRules vertexRules;

  public EventRules(Findings findings, LheInit.Beam firstBeam, LheInit.Beam secondBeam) {
    this.findings = findings;
    this.firstBeam = firstBeam;
    this.secondBeam = secondBeam;
    particleRules = new ParticleRules(findings);
    vertexRules = new VertexRules(findings);
  }

  public void check(LheEvent event) {
    if (event.scale() <= 0) {
      findings.warn("scale", "SCALUP is not positive, so the shower must guess where to start");
    }
    if (event.alphaS() <= 0) {
      findings.warn("coupling", "AQCDUP is not positive, and merging needs it");
    }
    event.clusteringScales().forEach(this::checkClusteringScale);
    List<LheParticle> rows = event.particles();
    List<LheParticle> incoming = new ArrayList<>();
    List<LheParticle> outgoing = new ArrayList<>();
    for (int row = 1; row <= rows.size(); row++) {
      LheParticle p = rows.get(row - 1);
      particleRules.check(p, row);
      checkMothers(rows, row);
      switch (p.status()) {
        case LheParticle.INCOMING -> incoming.add(p);
        case LheParticle.OUTGOING -> outgoing.add(p);
        case LheParticle.RESONANCE -> checkDecay(rows, row);
        default -> {}
      }
    }
    // A file of decays has one incoming particle, and no second beam.
    int expected = secondBeam.pdg() == 0 ? 1 : 2;
    if ((incoming.size() != 2 && incoming.size() != expected) || outgoing.isEmpty()) {
      findings.fault(
          "legs",
          "there are "
              + incoming.size()
              + " incoming and "
              + outgoing.size()
              + " outgoing particles");
      return;
    }
    vertexRules.check(incoming, outgoing, () -> madeDirectly(rows), () -> "");
    if (incoming.size() == 2) {
      checkBeams(rows, incoming.get(0), incoming.get(1));
    }
  }

  /** The outgoing particles and the resonances that come from no resonance. */
  private static List<LheParticle> madeDirectly(List<LheParticle> rows) {
    return rows.stream()
        .filter(p -> p.status() == LheParticle.OUTGOING || p.status() == LheParticle.RESONANCE)
        .filter(
            p ->
                p.mother1() < 1
                    || p.mother1() > rows.size()
                    || rows.get(p.mother1() - 1).status() != LheParticle.RESONANCE)
        .toList();
  }

  /** Checks clustering scales that are not one for each outgoing particle. */
  public void checkStrayScales(Map<Integer, Double> scales, List<LheParticle> rows) {
    scales.forEach(
        (row, scale) -> {
          checkClusteringScale(scale);
          if (row < 1 || row > rows.size()) {
            findings.fault(
                "scales",
                "<scales> has pt_clust_" + row + ", but the rows are 1 to " + rows.size());
          } else if (rows.get(row - 1).status() != LheParticle.OUTGOING) {
            findings.warn(
                "scales", "<scales> has pt_clust_" + row + ", but that row is not outgoing");
          }
        });
  }

  private void checkClusteringScale(double scale) {
    if (scale < 0 || !Double.isFinite(scale)) {
      findings.fault("scales", "<scales> has the clustering scale " + Findings.brief(scale));
    } else if (scale == 0) {
      findings.warn(
          "zero scale", "a clustering scale is 0, so Pythia lets that particle not shower");
    }
  }

  private void checkBeams(List<LheParticle> rows, LheParticle a, LheParticle b) {
    boolean forwardFirst = a.pz() >= b.pz();
    if (!forwardFirst
        || rows.get(0).status() != LheParticle.INCOMING
        || rows.get(1).status() != LheParticle.INCOMING) {
      findings.warn("row order", "Pythia wants the incoming particles in rows 1 and 2, +z first");
    }
    checkBeam(forwardFirst ? a : b, firstBeam);
    checkBeam(forwardFirst ? b : a, secondBeam);
  }

  private void checkBeam(LheParticle p, LheInit.Beam beam) {
    if (p.energy() > beam.energy() * (1 + VertexRules.FAULT)) {
      findings.fault(
          "above the beam",
          "an incoming particle has "
              + Findings.brief(p.energy())
              + " GeV, more than its beam's "
              + Findings.brief(beam.energy()));
    }
  }

  private void checkMothers(List<LheParticle> rows, int row) {
    LheParticle p = rows.get(row - 1);
    int first = p.mother1();
    int last = p.mother2();
    if (Math.min(first, last) < 0 || Math.max(first, last) > rows.size()) {
      findings.fault(
          "mothers",
          ParticleRules.name(p, row)
              + " has the mothers "
              + first
              + " "
              + last
              + ", but the rows are 1 to "
              + rows.size());
    } else if (last == row || descendsFromItself(rows, row)) {
      findings.fault("mothers", ParticleRules.name(p, row) + " descends from itself");
    } else if (first == 0) {
      if (p.status() == LheParticle.OUTGOING || p.status() == LheParticle.RESONANCE) {
        findings.warn("no mother", ParticleRules.name(p, row) + " has no mother");
      }
    } else if (rows.get(first - 1).status() == LheParticle.OUTGOING
        || (p.status() == LheParticle.INCOMING && rows.get(first - 1).status() != -9)) {
      findings.fault(
          "mothers",
          ParticleRules.name(p, row)
              + " cannot come from row "
              + first
              + ", which has status "
              + rows.get(first - 1).status());
    } else if (last == 0 && rows.get(first - 1).status() == LheParticle.RESONANCE) {
      findings.warn(
          "second mother",
          "HepMC3 loses a decay whose products have the mothers r 0 instead of r r");
    }
  }

  private static boolean descendsFromItself(List<LheParticle> rows, int row) {
    int ancestor = rows.get(row - 1).mother1();
    for (int step = 0; step < rows.size() && ancestor > 0 && ancestor <= rows.size(); step++) {
      if (ancestor == row) {
        return true;
      }
      ancestor = rows.get(ancestor - 1).mother1();
    }
    return false;
  }

  private void checkDecay(List<LheParticle> rows, int row) {
    List<LheParticle> daughters = new ArrayList<>();
    for (LheParticle p : rows) {
      if (p.mother1() == row && (p.mother2() == 0 || p.mother2() == row)) {
        daughters.add(p);
      } else if (p.mother1() == row || p.mother2() == row) {
        // A daughter with a second mother comes from a scattering, not from a decay.
        return;
      }
    }
    LheParticle mother = rows.get(row - 1);
    if (daughters.isEmpty()) {
      findings.fault(
          "no daughters", ParticleRules.name(mother, row) + " has status 2 but no daughters");
    } else {
      vertexRules.check(
          List.of(mother), daughters, () -> " in the decay of " + ParticleRules.name(mother, row));
    }
  }
}
