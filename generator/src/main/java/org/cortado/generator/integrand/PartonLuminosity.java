package org.cortado.generator.integrand;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cortado.generator.card.Beam;
import org.cortado.generator.phasespace.Collider;
import org.cortado.generator.phasespace.RapidityProfile;
import org.cortado.pdf.Pdf;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.SubprocessGroup;
import org.jspecify.annotations.Nullable;

/** The parton densities of a group's members, each with its factor. */
public final class PartonLuminosity {
  /** The row of a beam that collides whole, whose density is 1. */
  private static final int WHOLE = Pdf.ROWS;

  /**
   * The shape of a map is taken from the densities at no lower scale than this, in GeV, which every
   * set covers.
   */
  private static final double LEAST_SCALE = 10;

  /**
   * The rows of two partons in the tables of densities, and the summed factors of the members that
   * have them.
   */
  private record PartonPair(int firstRow, int secondRow, double factor) {}

  /** A further weight for each member of the group at each point. */
  @FunctionalInterface
  interface MemberWeights {
    double of(int member, int point);
  }

  /** One thread's x f for both legs, by row and point. */
  public static final class Densities {
    private final double[][] x = new double[2][TrialBatch.CAPACITY];
    private final double[][][] rows = new double[2][Pdf.ROWS + 1][TrialBatch.CAPACITY];
    private final double[][] wanted = new double[Pdf.ROWS][];
    private @Nullable MemberWeights weights;

    public Densities() {
      Arrays.fill(rows[0][WHOLE], 1);
      Arrays.fill(rows[1][WHOLE], 1);
    }

    /** These weights multiply the densities until the next look-up. */
    void weigh(MemberWeights more) {
      weights = more;
    }
  }

  private final Collider collider;
  private final PartonPair[] members;
  private final PartonPair[] pairs;
  private final boolean[][] needed = new boolean[2][Pdf.ROWS + 1];

  PartonLuminosity(SubprocessGroup group, Collider collider) {
    this.collider = collider;
    members =
        group.members().stream()
            .map(member -> new PartonPair(row(member, 0), row(member, 1), member.factor()))
            .toArray(PartonPair[]::new);
    Map<List<Integer>, PartonPair> merged = new LinkedHashMap<>();
    for (PartonPair pair : members) {
      needed[0][pair.firstRow] = true;
      needed[1][pair.secondRow] = true;
      merged.merge(
          List.of(pair.firstRow, pair.secondRow),
          pair,
          (a, b) -> new PartonPair(a.firstRow, a.secondRow, a.factor + b.factor));
    }
    pairs = merged.values().toArray(PartonPair[]::new);
  }

  private int row(SubprocessGroup.Member member, int leg) {
    Beam beam = collider.beams().get(member.mirrored() ? 1 - leg : leg);
    int parton = member.ids().get(leg);
    return beam.resolved()
        ? Pdf.row(beam.id() < 0 && parton != Pdg.GLUON ? -parton : parton)
        : WHOLE;
  }

  /** Looks up the densities at each point, for a row of scales for each leg. */
  void lookUp(Pdf pdf, Momenta momenta, double[][] scales, Densities out) {
    out.weights = null;
    for (int leg = 0; leg < 2; leg++) {
      double[] x = out.x[leg];
      if (collider.resolved(leg)) {
        double inverse = 1 / collider.energy(leg);
        for (int i = 0; i < momenta.size(); i++) {
          x[i] = momenta.energy(leg)[i] * inverse;
        }
        for (int row = 0; row < Pdf.ROWS; row++) {
          out.wanted[row] = needed[leg][row] ? out.rows[leg][row] : null;
        }
        pdf.xf(momenta.size(), x, scales[leg], out.wanted);
      } else {
        Arrays.fill(x, 0, momenta.size(), 1);
      }
    }
  }

  /** Writes the sum over members of f1 f2, and the sum of the absolute values. */
  void sum(Densities densities, int count, double[] net, double[] absolute) {
    Arrays.fill(net, 0, count, 0);
    Arrays.fill(absolute, 0, count, 0);
    if (densities.weights == null) {
      addPairs(densities, count, net, absolute);
    } else {
      addMembers(densities, count, net, absolute);
    }
    for (int i = 0; i < count; i++) {
      double inverse = 1 / (densities.x[0][i] * densities.x[1][i]);
      net[i] *= inverse;
      absolute[i] *= inverse;
    }
  }

  private void addPairs(Densities densities, int count, double[] net, double[] absolute) {
    for (PartonPair pair : pairs) {
      double[] first = densities.rows[0][pair.firstRow];
      double[] second = densities.rows[1][pair.secondRow];
      for (int i = 0; i < count; i++) {
        double product = pair.factor * first[i] * second[i];
        net[i] += product;
        absolute[i] += Math.abs(product);
      }
    }
  }

  private void addMembers(Densities densities, int count, double[] net, double[] absolute) {
    for (int i = 0; i < count; i++) {
      for (int member = 0; member < members.length; member++) {
        double product = of(member, densities, i);
        net[i] += product;
        absolute[i] += Math.abs(product);
      }
    }
  }

  /** One member's x1 f1 x2 f2 at a point, with its factor and any further weight. */
  public double of(int member, Densities densities, int point) {
    PartonPair pair = members[member];
    double product =
        pair.factor
            * densities.rows[0][pair.firstRow][point]
            * densities.rows[1][pair.secondRow][point];
    return densities.weights == null ? product : product * densities.weights.of(member, point);
  }

  /** The spread in rapidity of collisions above an energy, for two beams with partons. */
  RapidityProfile rapidityProfile(Pdf pdf, double leastEnergy) {
    double energy = Math.sqrt(collider.s());
    Momenta point = new Momenta(2, 1);
    point.resize(1);
    Densities densities = new Densities();
    double[] absolute = new double[1];
    return new RapidityProfile(
        (x1, x2) -> {
          point.energy(0)[0] = x1 * collider.energy(0);
          point.energy(1)[0] = x2 * collider.energy(1);
          double scale = Math.max(LEAST_SCALE, 0.3 * energy * Math.sqrt(x1 * x2));
          lookUp(pdf, point, new double[][] {{scale}, {scale}}, densities);
          sum(densities, 1, new double[1], absolute);
          return absolute[0];
        },
        Math.max(0.1, 2 * Math.log(energy / Math.max(leastEnergy, LEAST_SCALE))));
  }
}
