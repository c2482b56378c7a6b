package org.cortado.generator.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** An expression on the legs of one subprocess. Equal quantities are equal terms. */
public sealed interface BoundTerm {
  /** Writes the value at the k-th active point of the workspace to {@code out[k]}. */
  void evaluate(ExpressionWorkspace scratch, double[] out);

  record Constant(double value) implements BoundTerm {
    @Override
    public void evaluate(ExpressionWorkspace scratch, double[] out) {
      Arrays.fill(out, 0, scratch.count(), value);
    }
  }

  /** An operator applied from left to right. */
  record Applied(Operator operator, List<BoundTerm> operands) implements BoundTerm {
    @Override
    public void evaluate(ExpressionWorkspace scratch, double[] out) {
      operands.get(0).evaluate(scratch, out);
      if (operator.isUnary()) {
        operator.apply(out, out, scratch.count());
        return;
      }
      double[] next = scratch.push();
      for (int i = 1; i < operands.size(); i++) {
        operands.get(i).evaluate(scratch, next);
        operator.apply(out, next, scratch.count());
      }
      scratch.pop(1);
    }
  }

  record Quantity(Observable observable, List<LegSet> legSets) implements BoundTerm {
    /**
     * Makes a quantity in its canonical form, which does not depend on how its arguments were
     * written.
     */
    public static Quantity of(Observable observable, List<LegSet> given) {
      List<LegSet> legSets = new ArrayList<>();
      int summed = 0;
      for (LegSet legSet : given) {
        // Where all ranks of a group are present, their order does not matter.
        long ranks = given.stream().filter(s -> s.rank() > 0 && s.legs() == legSet.legs()).count();
        LegSet plain =
            legSet.rank() > 0 && ranks == Integer.bitCount(legSet.legs())
                ? LegSet.leg(FinalState.legsOf(legSet.legs())[legSet.rank() - 1])
                : legSet;
        if (observable.ofSum() && plain.rank() == 0) {
          summed |= plain.legs();
        } else {
          legSets.add(plain);
        }
      }
      if (summed != 0) {
        legSets.add(new LegSet(summed, 0));
      }
      legSets.sort(Comparator.comparingInt(LegSet::legs).thenComparingInt(LegSet::rank));
      return new Quantity(observable, List.copyOf(legSets));
    }

    @Override
    public void evaluate(ExpressionWorkspace scratch, double[] out) {
      ObservableEvaluator.evaluate(observable, legSets, scratch, out);
    }
  }

  /** The sum of the transverse masses of these legs. */
  record Ht(int legs) implements BoundTerm {
    @Override
    public void evaluate(ExpressionWorkspace scratch, double[] out) {
      ObservableEvaluator.ht(legs, scratch, out);
    }
  }

  /** The sum of E sin θ over all outgoing legs, in the rest frame of the collision. */
  record TransverseEnergy(int legs) implements BoundTerm {
    @Override
    public void evaluate(ExpressionWorkspace scratch, double[] out) {
      ObservableEvaluator.transverseEnergy(legs, scratch, out);
    }
  }

  record Isolation(LegSet photon, int hadrons, FrixioneCone cone) implements BoundTerm {
    @Override
    public void evaluate(ExpressionWorkspace scratch, double[] out) {
      cone.evaluate(photon, hadrons, scratch, out);
    }
  }

  /**
   * Has the value of the body where two arguments are different particles, and a neutral value
   * where they are the same.
   */
  record IfDistinct(LegSet first, LegSet second, BoundTerm body, double neutral)
      implements BoundTerm {
    @Override
    public void evaluate(ExpressionWorkspace scratch, double[] out) {
      body.evaluate(scratch, out);
      double[] a = scratch.push();
      double[] b = scratch.push();
      first.resolve(scratch, a);
      second.resolve(scratch, b);
      for (int k = 0; k < scratch.count(); k++) {
        out[k] = a[k] == b[k] ? neutral : out[k];
      }
      scratch.pop(2);
    }
  }
}
