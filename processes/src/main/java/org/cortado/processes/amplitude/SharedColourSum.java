package org.cortado.processes.amplitude;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cortado.processes.colour.BlockColourMatrix;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.FlowSpace;
import org.cortado.processes.colour.GluonOrderings;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.current.Leg;
import org.cortado.processes.current.Pole;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.subprocess.Subprocess;

/**
 * The exact colour sum at one polarisation of the gluons. It gives what {@link ColourSum} gives, at
 * a small part of the cost if there are many flows:
 *
 * <ul>
 *   <li>One plan computes a whole block of {@link GluonOrderings}, with each current once.
 *   <li>The lanes of a vector hold the renamings of that block, so a single point fills them.
 *   <li>The {@link BlockColourMatrix} needs no product for each pair of flows.
 * </ul>
 */
public final class SharedColourSum {
  /**
   * The largest basis that is accepted: ten gluons, or a quark line with eight. With one more
   * gluon, a point costs as much as a hundred sampled assignments.
   */
  public static final int MAX_FLOWS = 40_320;

  /** A larger matrix takes over 20 MB, and more time for each point than sampling would. */
  private static final double MOST_MATRIX_ENTRIES = 5e6;

  /** Points are squared together while their amplitudes are no more numbers than fit a cache. */
  private static final int MOST_NUMBERS = 8192;

  /** The colour algebra of all subprocesses with the same colour representations. */
  private record ColourAlgebra(
      GluonOrderings orderings, BlockColourMatrix matrix, List<int[]> renamedFlows) {}

  private record AlgebraKey(List<Field> representations, int interchangeable) {}

  private record BlockKey(Model model, List<Leg> legs, DiagramSelection selection) {}

  private final SubprocessAmplitudes amplitudes;
  private final ColourAlgebra algebra;
  private final FlowBlock block;

  /** The block's plan, with the subprocess's legs in the order of each renaming. */
  private final Amplitude[] renamed;

  /** Makes the sum for a subprocess that it {@link #supports}, with one state for each gluon. */
  public SharedColourSum(SubprocessAmplitudes amplitudes) {
    this.amplitudes = amplitudes;
    PlanCache cache = amplitudes.plans().cache();
    LegOrder sorted = LegOrder.sorted(amplitudes.helicities().legs());
    DiagramSelection selection = amplitudes.plans().selection().permuted(sorted.positions());
    Model model = amplitudes.subprocess().model();
    AlgebraKey colours =
        new AlgebraKey(
            sorted.legs().stream().map(leg -> representation(leg.field())).toList(),
            interchangeable(sorted.legs(), selection));
    algebra = cache.shared(colours, ColourAlgebra.class, () -> algebra(colours));
    List<Flow> flows = algebra.orderings().block();
    block =
        cache.shared(
            new BlockKey(model, sorted.legs(), selection),
            FlowBlock.class,
            () -> new FlowBlock(cache.joint(model, sorted.legs(), flows, selection)));
    renamed = new Amplitude[algebra.orderings().renamings()];
    for (int i = 0; i < renamed.length; i++) {
      int[] order =
          Arrays.stream(algebra.orderings().renaming(i)).map(sorted.order()::get).toArray();
      renamed[i] =
          new Amplitude(block.plan, order, amplitudes.helicities(), amplitudes.isExtended());
    }
  }

  /**
   * Whether a subprocess has colour, and a basis and a matrix that are small enough. Gluons alone
   * must not be told apart by a choice of s-channels.
   */
  public static boolean supports(Subprocess subprocess) {
    FlowSpace space = subprocess.flowSpace();
    return space.isLikeQcd()
        && space.size() <= MAX_FLOWS
        && !hasPolarisedGluon(subprocess)
        && !subprocess.isInterference()
        && matrixEntries(subprocess, space.size()) <= MOST_MATRIX_ENTRIES
        && (space.fields().stream().anyMatch(field -> field.colour() == 3)
            || hasAllGluonDiagrams(subprocess));
  }

  /**
   * The blocks of the matrix have flows² / m! entries for m interchangeable gluons, so quark lines
   * cost most.
   */
  private static double matrixEntries(Subprocess subprocess, double flows) {
    boolean namesBeams = !subprocess.selection().decays().isEmpty() || tellsBeamsApart(subprocess);
    long gluons =
        subprocess.ids().stream().skip(namesBeams ? 2 : 0).filter(id -> id == Pdg.GLUON).count();
    double entries = flows * flows;
    for (long factor = 2; factor <= gluons; factor++) {
      entries /= (double) factor;
    }
    return entries;
  }

  /**
   * Whether a subprocess has gluons alone, and no polarisation, width or choice of s-channels tells
   * them apart.
   */
  static boolean hasAllGluonDiagrams(Subprocess subprocess) {
    return hasGluonsOnly(subprocess)
        && !hasPolarisedGluon(subprocess)
        && !tellsBeamsApart(subprocess);
  }

  /** Besides a choice of s-channels, a UFO model's widths do so, which t-channels lack. */
  private static boolean tellsBeamsApart(Subprocess subprocess) {
    return subprocess.model().isBuiltIn()
        ? subprocess.selection().rules().namesSChannels()
        : SubprocessPlans.dependsOnIncoming(subprocess.graph(), subprocess);
  }

  private static boolean hasPolarisedGluon(Subprocess subprocess) {
    return IntStream.range(0, subprocess.legs())
        .anyMatch(
            leg ->
                subprocess.ids().get(leg) == Pdg.GLUON
                    && subprocess.polarisations().ofLegs().get(leg).isLimited());
  }

  private static boolean hasGluonsOnly(Subprocess subprocess) {
    return subprocess.ids().stream().allMatch(id -> id == Pdg.GLUON);
  }

  /** The bits of the gluons that have one state, and that no condition on the diagrams names. */
  private static int interchangeable(List<Leg> legs, DiagramSelection selection) {
    int named =
        selection.decays().stream()
            .mapToInt(Pole::legs)
            .reduce(selection.incoming(), (a, b) -> a | b);
    return IntStream.range(0, legs.size())
            .filter(leg -> legs.get(leg).field().id() == Pdg.GLUON)
            .filter(leg -> legs.get(leg).states() != Leg.States.ALL)
            .map(leg -> 1 << leg)
            .sum()
        & ~named;
  }

  /** One field stands for all that have the same colours. */
  private static Field representation(Field field) {
    if (Math.abs(field.colour()) == 3) {
      return new Field(Integer.signum(field.colour()));
    }
    return new Field(field.hasColour() ? Pdg.GLUON : Pdg.PHOTON);
  }

  private static ColourAlgebra algebra(AlgebraKey key) {
    GluonOrderings orderings = new GluonOrderings(key.representations(), key.interchangeable());
    return new ColourAlgebra(
        orderings,
        new BlockColourMatrix(orderings),
        IntStream.range(0, orderings.renamings()).mapToObj(orderings::renamed).toList());
  }

  /**
   * Writes the squared amplitude at every point to {@code full}, and the sum of the squares of the
   * leading flows' ordered amplitudes to {@code leading}.
   */
  public void evaluate(Evaluator evaluator, Points points, double[] full, double[] leading) {
    int numbers = algebra.orderings().size() * Math.max(1, block.parts);
    boolean gluonsOnly = hasGluonsOnly(amplitudes.subprocess());
    int together = Math.max(1, MOST_NUMBERS / numbers);
    for (int first = 0, count; first < points.size(); first += count) {
      count = evaluator.load(amplitudes, points, first, Math.min(points.size(), first + together));
      double[] table = new double[count * numbers];
      double[] squares = fill(evaluator, count, table);
      int vectors = count * Math.max(1, block.parts);
      BlockColourMatrix.ColourSums sums = algebra.matrix().apply(table, vectors);
      for (int point = 0; point < count; point++) {
        double factor = evaluator.normalisation(point);
        full[first + point] = factor * total(sums.full(), point);
        leading[first + point] =
            factor * (gluonsOnly ? total(sums.leading(), point) : squares[point]);
      }
    }
  }

  /** Computes all flows at the loaded points, and returns the leading ones' summed squares. */
  private double[] fill(Evaluator evaluator, int count, double[] table) {
    double[] squares = new double[count];
    int width = evaluator.width();
    int runs = count * renamed.length;
    for (int first = 0; first < runs; first += width) {
      for (int lane = 0; lane < width; lane++) {
        int run = Math.min(first + lane, runs - 1);
        evaluator.place(amplitudes, renamed[run % renamed.length], run / renamed.length, lane);
      }
      evaluator.runPlaced(amplitudes, renamed[0]);
      for (int run = first; run < Math.min(runs, first + width); run++) {
        int point = run / renamed.length;
        int[] flows = algebra.renamedFlows().get(run % renamed.length);
        double sum = 0;
        for (int i = 0; i < block.slots.length; i++) {
          double number = evaluator.number(block.slots[i], run - first);
          table[(flows[block.flows[i]] * count + point) * block.parts + block.places[i]] = number;
          sum += block.leading[block.flows[i]] ? number * number : 0;
        }
        squares[point] += sum;
      }
    }
    return squares;
  }

  private double total(double[] sums, int point) {
    double total = 0;
    for (int part = 0; part < block.parts; part++) {
      total += sums[point * block.parts + part];
    }
    return total;
  }

  /** The number of loads, stores and arithmetic operations in the plans for one point. */
  public long cost() {
    return renamed.length * renamed[0].cost();
  }
}
