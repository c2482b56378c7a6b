package org.cortado.lhe.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.cortado.lhe.LheParticle;

/** Checks that momentum, charge and colour are conserved, in the collision and in each decay. */
final class VertexRules {
  /** The relative momentum imbalance above which Pythia warns. */
  static final double WARNING = 1e-6;

  /** The relative momentum imbalance above which Pythia rejects an event. */
  static final double FAULT = 1e-4;

  private static final List<String> COMPONENTS = List.of("px", "py", "pz", "E");

  private final Findings findings;

  VertexRules(Findings findings) {
    this.findings = findings;
  }

  /** Checks one vertex. For messages, {@code place} is empty or reads " in the decay of ...". */
  void check(List<LheParticle> before, List<LheParticle> after, Supplier<String> place) {
    check(before, after, () -> after, place);
  }

  /**
   * Checks several vertices as one. Junctions in later decays end lines, so it is enough if those
   * of the first vertex pair up.
   *
   * @param direct the particles that the first vertex makes
   */
  void check(
      List<LheParticle> before,
      List<LheParticle> after,
      Supplier<List<LheParticle>> direct,
      Supplier<String> place) {
    checkMomentum(before, after, place);
    boolean known = true;
    int charge = 0;
    for (LheParticle p : before) {
      known &= QuantumNumbers.known(p.pdg());
      charge -= QuantumNumbers.electric(p.pdg());
    }
    for (LheParticle p : after) {
      known &= QuantumNumbers.known(p.pdg());
      charge += QuantumNumbers.electric(p.pdg());
    }
    if (known && charge != 0) {
      findings.fault(
          "charge",
          "charge is not conserved"
              + place.get()
              + ": it changes by "
              + (charge % 3 == 0 ? Integer.toString(charge / 3) : charge + "/3"));
    }
    int tag = unpairedTag(before, after);
    if (tag != 0 && unpairedTag(before, direct.get()) != 0) {
      // Unknown particles may be of representations whose lines need not pair up.
      findings.add(
          known,
          "colour lines",
          "colour tag " + tag + " does not make exactly one line" + place.get());
    }
  }

  private void checkMomentum(
      List<LheParticle> before, List<LheParticle> after, Supplier<String> place) {
    double[] in = sum(before);
    double[] out = sum(after);
    int worst = 0;
    for (int k = 1; k < 4; k++) {
      worst = Math.abs(out[k] - in[k]) > Math.abs(out[worst] - in[worst]) ? k : worst;
    }
    double off = Math.abs(out[worst] - in[worst]);
    if (off > WARNING * in[3]) {
      findings.add(
          off > FAULT * in[3],
          "momentum",
          "momentum is not conserved"
              + place.get()
              + ": "
              + COMPONENTS.get(worst)
              + " is off by "
              + Findings.brief(off)
              + " GeV");
    }
  }

  private static double[] sum(List<LheParticle> particles) {
    double[] sum = new double[4];
    for (LheParticle p : particles) {
      sum[0] += p.px();
      sum[1] += p.py();
      sum[2] += p.pz();
      sum[3] += p.energy();
    }
    return sum;
  }

  /**
   * Returns a colour tag that does not start once and end once, or 0 if there is none. Lines that
   * only start, or only end, may do so in threes, at junctions.
   */
  private static int unpairedTag(List<LheParticle> before, List<LheParticle> after) {
    int[] starts = new int[2 * (before.size() + after.size())];
    int[] ends = new int[starts.length];
    for (int i = 0; 2 * i < starts.length; i++) {
      boolean incoming = i < before.size();
      LheParticle p = incoming ? before.get(i) : after.get(i - before.size());
      int start = incoming ? p.anticolour() : p.colour();
      int end = incoming ? p.colour() : p.anticolour();
      // A negative tag is a sextet's second line, which runs the other way.
      (start < 0 ? ends : starts)[2 * i] = Math.abs(start);
      (end < 0 ? starts : ends)[2 * i + 1] = Math.abs(end);
    }
    Arrays.sort(starts);
    Arrays.sort(ends);
    int largest = 0;
    int[] loose = new int[2];
    for (int side = 0; side < 2; side++) {
      int[] own = side == 0 ? starts : ends;
      for (int i = own.length - 1; i >= 0 && own[i] != 0; i--) {
        if (i > 0 && own[i] == own[i - 1]) {
          return own[i];
        }
        if (Arrays.binarySearch(side == 0 ? ends : starts, own[i]) < 0) {
          largest = Math.max(largest, own[i]);
          loose[side]++;
        }
      }
    }
    return loose[0] * loose[1] == 0 && (loose[0] + loose[1]) % 3 == 0 ? 0 : largest;
  }
}
