package org.cortado.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.cuts.Cuts;
import org.cortado.generator.expression.Expression;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.UserCode;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.model.Pdg;
import org.jspecify.annotations.Nullable;

/** Collects the cuts and scales that the user writes in Java, and adds them to a run card. */
final class Hooks {
  record Named(String name, ToDoubleFunction<List<Particle>> function) {
    Named {
      if (!name.matches("[A-Za-z0-9_.-]{1,60}")) {
        throw new CortadoException(
            "the name of a cut or scale has 1 to 60 letters, digits, '_', '.' and '-', unlike '"
                + name
                + "'");
      }
    }

    double evaluate(List<Particle> particles) {
      double[] value = new double[1];
      CortadoException.calling(() -> value[0] = function.applyAsDouble(particles));
      return value[0];
    }
  }

  /**
   * The order in which the user's code sees particles. It must follow from the momenta alone,
   * because a channel stands for all orders of identical particles, and each group of subprocesses
   * orders its legs in its own way.
   */
  private static final Comparator<Particle> HARDEST_FIRST =
      Comparator.comparingDouble(Particle::pt)
          .thenComparingDouble(Particle::pz)
          .thenComparingDouble(Particle::px)
          .reversed();

  private final Map<String, Named> cuts = new LinkedHashMap<>();
  @Nullable Named renormalisation;
  @Nullable Named factorisation;
  boolean hidesJetFlavours;

  void addCut(String name, Predicate<List<Particle>> test) {
    if (cuts.putIfAbsent(name, new Named(name, event -> test.test(event) ? 1 : 0)) != null) {
      throw new CortadoException(
          "there is already a cut named '" + name + "'; choose another name");
    }
  }

  RunCard applyTo(RunCard card) {
    Cuts all = card.cuts();
    for (Named cut : cuts.values()) {
      all = all.with(code(cut, "java", card));
    }
    // Scales with equal texts are treated as one, so two different scales need different texts.
    boolean one = renormalisation != null && renormalisation.equals(factorisation);
    return card.with(
        all,
        renormalisation == null
            ? card.renormalisationScale()
            : Expression.of(code(renormalisation, one ? "java" : "java_r", card)),
        factorisation == null
            ? card.factorisationScale()
            : Expression.of(code(factorisation, one ? "java" : "java_f", card)));
  }

  private UserCode code(Named named, String kind, RunCard card) {
    IntUnaryOperator shownAs = hidesJetFlavours ? jetQuarksAsGluons(card) : id -> id;
    return new UserCode(
        kind + "(" + named.name() + (hidesJetFlavours ? ", jet flavours hidden)" : ")"),
        shownAs,
        (state, points, i) -> named.evaluate(outgoing(state, points, i, shownAs)));
  }

  private static IntUnaryOperator jetQuarksAsGluons(RunCard card) {
    List<Integer> jet = card.particles().get("j");
    IntPredicate inJet = jet == null ? id -> Math.abs(id) <= card.flavours() : jet::contains;
    return id -> Pdg.isQuark(id) && inJet.test(id) ? Pdg.GLUON : id;
  }

  private static List<Particle> outgoing(
      FinalState state, Momenta points, int i, IntUnaryOperator shownAs) {
    List<Particle> particles = new ArrayList<>(points.legs() - 2);
    for (int leg = 2; leg < points.legs(); leg++) {
      particles.add(
          new Particle(
              shownAs.applyAsInt(state.ids().get(leg)),
              ((state.fromDecay() >> leg) & 1) != 0,
              state.masses().get(leg),
              points.energy(leg)[i],
              points.px(leg)[i],
              points.py(leg)[i],
              points.pz(leg)[i]));
    }
    particles.sort(HARDEST_FIRST);
    return particles;
  }
}
