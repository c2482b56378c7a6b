package org.cortado.lhe.internal.check;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.cortado.lhe.NewParticle;

/** Checks the charges and colour tags of the particles that a header declares. */
public final class NewParticleRules {
  private final Findings findings;
  private final Map<Integer, NewParticle> declared;

  public NewParticleRules(Findings findings, Map<Integer, NewParticle> declared) {
    this.findings = findings;
    this.declared = declared;
  }

  public void check(LheEvent event) {
    List<LheParticle> rows = event.particles();
    if (declared.isEmpty() || rows.stream().allMatch(row -> QuantumNumbers.known(row.pdg()))) {
      return;
    }
    for (int row = 1; row <= rows.size(); row++) {
      LheParticle particle = rows.get(row - 1);
      if (!QuantumNumbers.known(particle.pdg())) {
        checkRow(particle, row);
      }
      if (particle.status() == LheParticle.RESONANCE) {
        int mother = row;
        checkCharge(
            List.of(particle),
            rows.stream().filter(other -> other.mother1() == mother).toList(),
            " in the decay of " + ParticleRules.name(particle, row));
      }
    }
    checkCharge(withStatus(rows, LheParticle.INCOMING), withStatus(rows, LheParticle.OUTGOING), "");
  }

  private static List<LheParticle> withStatus(List<LheParticle> rows, int status) {
    return rows.stream().filter(row -> row.status() == status).toList();
  }

  private void checkRow(LheParticle particle, int row) {
    NewParticle known = declared.get(particle.pdg());
    if (known == null) {
      if (declared.containsKey(-particle.pdg())) {
        findings.fault(
            "particle",
            ParticleRules.name(particle, row) + " has a sign, but is its own antiparticle");
      }
      return;
    }
    // A sextet's second colour is written as a negative anticolour.
    int colour = known.colour() > 1 ? 1 : known.colour() == -6 ? -1 : 0;
    int anticolour = known.colour() < 0 || known.colour() == 8 ? 1 : known.colour() == 6 ? -1 : 0;
    if (Integer.signum(particle.colour()) != colour
        || Integer.signum(particle.anticolour()) != anticolour) {
      findings.fault(
          "colour tags",
          "%s is in the representation %d, so it cannot have colour %d and anticolour %d"
              .formatted(
                  ParticleRules.name(particle, row),
                  known.colour(),
                  particle.colour(),
                  particle.anticolour()));
    }
  }

  /** A vertex of the Standard Model's particles alone is judged by {@link VertexRules}. */
  private void checkCharge(List<LheParticle> before, List<LheParticle> after, String place) {
    int change = 0;
    boolean anyNew = false;
    for (int i = 0; i < before.size() + after.size(); i++) {
      int pdg = (i < before.size() ? before.get(i) : after.get(i - before.size())).pdg();
      boolean standard = QuantumNumbers.known(pdg);
      if (!standard && !declared.containsKey(pdg)) {
        return;
      }
      anyNew |= !standard;
      int charge =
          standard
              ? QuantumNumbers.electric(pdg)
              : Objects.requireNonNull(declared.get(pdg)).charge3();
      change += i < before.size() ? -charge : charge;
    }
    if (anyNew && change != 0 && !after.isEmpty()) {
      findings.fault(
          "charge", "charge is not conserved" + place + ": it changes by " + change + "/3");
    }
  }
}
