package org.cortado.generator.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cortado.processes.current.Pole;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.subprocess.Subprocess;

/**
 * A subprocess without its written decays. A decayed particle has the momentum of its products, and
 * its pole mass.
 *
 * @param parts for each leg of {@code state}, the bits of the subprocess's legs that it stands for
 */
public record UndecayedState(FinalState state, List<Integer> parts) {
  public UndecayedState {
    parts = List.copyOf(parts);
  }

  public static UndecayedState of(Subprocess subprocess) {
    List<Integer> ids = new ArrayList<>();
    List<Integer> parts = new ArrayList<>();
    for (int leg = 0;
        leg < subprocess.legs();
        leg += Integer.bitCount(parts.get(parts.size() - 1))) {
      int bit = 1 << leg;
      Pole outermost =
          subprocess.selection().decays().stream()
              .filter(pole -> (pole.legs() & bit) != 0)
              .max(Comparator.comparingInt(Pole::legs))
              .orElse(new Pole(bit, subprocess.ids().get(leg)));
      ids.add(outermost.id());
      parts.add(outermost.legs());
    }
    return new UndecayedState(new FinalState(ids, 0, subprocess.model()), parts);
  }

  /** The momenta of a batch before the decays. They last until the workspace is asked again. */
  public Momenta momenta(Momenta decayed, ExpressionWorkspace scratch) {
    Momenta sums = scratch.spareBatch(parts.size(), decayed.capacity());
    sums.resize(decayed.size());
    for (int leg = 0; leg < parts.size(); leg++) {
      for (int mu = 0; mu < 4; mu++) {
        double[] sum = sums.component(leg, mu);
        Arrays.fill(sum, 0, sums.size(), 0);
        for (int rest = parts.get(leg); rest != 0; rest &= rest - 1) {
          double[] row = decayed.component(Integer.numberOfTrailingZeros(rest), mu);
          for (int i = 0; i < sums.size(); i++) {
            sum[i] += row[i];
          }
        }
      }
    }
    return sums;
  }

  /**
   * Writes a term of this state on the legs of the subprocess, where it can narrow the phase space.
   * That is empty if it needs more of a decayed particle than its momentum.
   */
  public Optional<BoundTerm> onProducts(BoundTerm term) {
    if (term instanceof BoundTerm.Applied applied) {
      List<BoundTerm> operands =
          applied.operands().stream().flatMap(operand -> onProducts(operand).stream()).toList();
      return operands.size() == applied.operands().size()
          ? Optional.of(new BoundTerm.Applied(applied.operator(), operands))
          : Optional.empty();
    }
    if (term instanceof BoundTerm.Quantity quantity) {
      boolean ofSum = quantity.observable().ofSum();
      return quantity.legSets().stream()
              .allMatch(set -> isStable(set.legs()) || (ofSum && set.rank() == 0))
          ? Optional.of(
              BoundTerm.Quantity.of(
                  quantity.observable(),
                  quantity.legSets().stream()
                      .map(set -> new LegSet(products(set.legs()), set.rank()))
                      .toList()))
          : Optional.empty();
    }
    if (term instanceof BoundTerm.Ht ht && isStable(ht.legs())) {
      return Optional.of(new BoundTerm.Ht(products(ht.legs())));
    }
    if (term instanceof BoundTerm.Isolation cone
        && isStable(cone.photon().legs() | cone.hadrons())) {
      LegSet photon = new LegSet(products(cone.photon().legs()), cone.photon().rank());
      return Optional.of(new BoundTerm.Isolation(photon, products(cone.hadrons()), cone.cone()));
    }
    return Optional.of(term).filter(BoundTerm.Constant.class::isInstance);
  }

  private int products(int legs) {
    return Arrays.stream(FinalState.legsOf(legs)).map(parts::get).sum();
  }

  private boolean isStable(int legs) {
    return Integer.bitCount(products(legs)) == Integer.bitCount(legs);
  }
}
