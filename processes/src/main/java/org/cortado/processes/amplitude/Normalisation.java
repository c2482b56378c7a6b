package org.cortado.processes.amplitude;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.plan.LegLayout;
import org.cortado.processes.subprocess.Subprocess;

/**
 * The factor that turns the sum of the squares of a plan's outputs into the squared amplitude:
 *
 * <pre>(4 π α_s)^n × Π_legs (allowed states / computed states) / (S N_0 N_1)</pre>
 *
 * <p>S is the symmetry factor, and N_0 and N_1 count the colours and helicities of the incoming
 * particles. Plans of a single order have g_s = 1, and n is that order in α_s. Plans of mixed
 * orders contain g_s, as do the terms of an interference, and n is 0.
 */
final class Normalisation {
  private final double constant;
  private final OptionalInt alphaSPower;
  private final int power;

  Normalisation(Subprocess subprocess, HelicityPolicy helicities) {
    List<Field> fields = subprocess.fields();
    double factor = 1 / subprocess.symmetry();
    for (int leg = 0; leg < fields.size(); leg++) {
      LegLayout layout = helicities.layout(leg);
      factor *= (double) layout.allowedStates() / layout.states();
      factor /= leg < 2 ? incomingStates(fields.get(leg), layout, subprocess.model()) : 1;
    }
    constant = factor;
    int[] orders = subprocess.orders();
    boolean inAmplitudes = subprocess.selection().mixesOrders() || subprocess.isInterference();
    power = inAmplitudes ? 0 : subprocess.strongPower(orders[0]);
    int[] squared =
        Arrays.stream(orders)
            .flatMap(
                p ->
                    Arrays.stream(orders)
                        .filter(q -> subprocess.keeps(p, q))
                        .map(q -> subprocess.strongPower(p) + subprocess.strongPower(q)))
            .distinct()
            .toArray();
    alphaSPower =
        squared.length == 1 && squared[0] % 2 == 0
            ? OptionalInt.of(squared[0] / 2)
            : OptionalInt.empty();
  }

  /** The built-in model's neutrinos have one helicity. A UFO model's have two, as in MadGraph. */
  private static int incomingStates(Field field, LegLayout layout, Model model) {
    boolean neutrino = model.isBuiltIn() && Pdg.isNeutrino(field.id());
    return Math.abs(field.colour()) * (neutrino ? 1 : layout.allowedStates());
  }

  OptionalInt alphaSPower() {
    return alphaSPower;
  }

  double at(double alphaS) {
    double factor = constant;
    for (int i = 0; i < power; i++) {
      factor *= 4 * Math.PI * alphaS;
    }
    return factor;
  }
}
