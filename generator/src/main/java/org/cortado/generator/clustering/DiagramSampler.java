package org.cortado.generator.clustering;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.clustering.SpinDensities.Strength;
import org.cortado.generator.clustering.SquaredGraph.SquaredClosure;
import org.cortado.generator.clustering.SquaredGraph.SquaredLine;
import org.cortado.generator.clustering.SquaredGraph.SquaredVertex;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.model.Field.Spin;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * Draws a diagram by its square, summed over helicities, without listing the diagrams. The
 * recursion gives the sum of all squares. Then one vertex after another is drawn from the centre
 * outwards, with those before it fixed and the rest still summed. One thread uses it.
 */
final class DiagramSampler {
  /** A denominator below this share of the squared energies has too few digits left. */
  private static final double LEAST_DENOMINATOR = 1e-11;

  private final SpinDensities algebra = new SpinDensities();
  private final double[] total = new double[4];
  private final double[] physical = new double[4];

  /**
   * The lines from the closure down to the one whose vertex is being drawn, with their vertices.
   */
  private final SquaredLine[] path = new SquaredLine[ProcessDefinition.MAX_LEGS];

  private final SquaredVertex[] chosen = new SquaredVertex[path.length];

  private double[][] densities = new double[0][];
  private double[][] momenta = new double[0][];
  private double[] weights = new double[16];
  private boolean blurred;

  /**
   * Returns the sum of all squares at a point, which {@link #draw} then draws from. It is 0 so
   * close to a massless pole that rounding would decide the draw.
   */
  double sum(SquaredGraph graph, Momenta points, int point) {
    reserve(graph.lines.length);
    blurred = false;
    for (int mu = 0; mu < 4; mu++) {
      total[mu] = points.component(0, mu)[point] + points.component(1, mu)[point];
    }
    for (SquaredLine line : graph.lines) {
      double[] density = densities[line.index()];
      Arrays.fill(density, 0);
      if (line.vertices().length == 0) {
        load(line, points, point);
        continue;
      }
      double[] p = momenta[line.index()];
      double[] first = momenta[line.vertices()[0].first().index()];
      double[] second = momenta[line.vertices()[0].second().index()];
      for (int mu = 0; mu < 4; mu++) {
        p[mu] = first[mu] + second[mu];
      }
      for (SquaredVertex vertex : line.vertices()) {
        add(vertex, line.spin(), density);
      }
      propagate(line);
    }
    double sum = 0;
    for (int c = 0; c < graph.closures.length; c++) {
      sum += weigh(c, graph.closures[c]);
    }
    return blurred ? 0 : sum;
  }

  /** Draws a diagram of the point whose {@link #sum} was taken last. */
  void draw(SquaredGraph graph, UniformRandomProvider random, Diagram out) {
    SquaredClosure closure = graph.closures[pick(graph.closures.length, random)];
    out.clear(graph.legs, closure.ewOrder());
    expand(closure.source(), 0, closure, random, out);
    expand(closure.current(), 0, closure, random, out);
  }

  /** Leaves the line with the density of the one sub-diagram that was drawn. */
  private void expand(
      SquaredLine line,
      int depth,
      SquaredClosure closure,
      UniformRandomProvider random,
      Diagram out) {
    SquaredVertex[] vertices = line.vertices();
    if (vertices.length == 0) {
      return;
    }
    if (line.propagates()) {
      out.add(line.legs(), line.id(), line.kind());
    }
    path[depth] = line;
    for (int v = 0; vertices.length > 1 && v < vertices.length; v++) {
      chosen[depth] = vertices[v];
      for (int above = depth; above >= 0; above--) {
        renew(path[above], chosen[above]);
      }
      weigh(v, closure);
    }
    SquaredVertex vertex = vertices[vertices.length > 1 ? pick(vertices.length, random) : 0];
    chosen[depth] = vertex;
    expand(vertex.first(), depth + 1, closure, random, out);
    expand(vertex.second(), depth + 1, closure, random, out);
    if (Integer.bitCount(line.legs()) > 2 || vertices.length > 1) {
      renew(line, vertex);
    }
  }

  private void renew(SquaredLine line, SquaredVertex vertex) {
    Arrays.fill(densities[line.index()], 0);
    add(vertex, line.spin(), densities[line.index()]);
    propagate(line);
  }

  /** Stores and returns the value of a closure. Rounding can make a tiny one negative. */
  private double weigh(int place, SquaredClosure closure) {
    double[] current = densities[closure.current().index()];
    double[] source = densities[closure.source().index()];
    double value =
        switch (closure.current().spin()) {
          case SPINOR -> SpinDensities.closeFermions(current, source);
          case VECTOR -> SpinDensities.closeVectors(current, source);
          default -> current[0] * source[0];
        };
    if (place == weights.length) {
      weights = Arrays.copyOf(weights, 2 * place);
    }
    weights[place] = value > 0 ? value : 0;
    return weights[place];
  }

  private int pick(int count, UniformRandomProvider random) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += weights[k];
    }
    double rest = random.nextDouble() * sum;
    int k = 0;
    while (k < count - 1 && rest >= weights[k]) {
      rest -= weights[k++];
    }
    return k;
  }

  private void load(SquaredLine line, Momenta points, int point) {
    int leg = Integer.numberOfTrailingZeros(line.legs());
    int sign = leg < 2 ? 1 : -1;
    for (int mu = 0; mu < 4; mu++) {
      physical[mu] = points.component(leg, mu)[point];
      momenta[line.index()][mu] = sign * physical[mu];
    }
    double[] density = densities[line.index()];
    switch (line.spin()) {
      case SPINOR -> SpinDensities.fermion(physical, sign * line.mass(), density);
      case VECTOR -> SpinDensities.vector(physical, line.mass(), total, density);
      default -> density[0] = 1;
    }
  }

  private void add(SquaredVertex vertex, Spin result, double[] out) {
    Strength c = vertex.strength();
    double[] a = densities[vertex.first().index()];
    double[] b = densities[vertex.second().index()];
    Spin first = vertex.first().spin();
    Spin second = vertex.second().spin();
    if (result == Spin.SPINOR) {
      if (second == Spin.VECTOR) {
        SpinDensities.addFermionVector(c, a, b, out);
      } else {
        SpinDensities.addFermionScalar(c, a, b[0], out);
      }
    } else if (result == Spin.SCALAR) {
      out[0] +=
          first == Spin.SPINOR
              ? SpinDensities.scalarFromFermions(c, a, b)
              : c.left() * (first == Spin.VECTOR ? SpinDensities.closeVectors(a, b) : a[0] * b[0]);
    } else if (first == Spin.SPINOR) {
      SpinDensities.addVectorFromFermions(c, a, b, out);
    } else if (second == Spin.VECTOR) {
      algebra.addThreeBoson(
          c.left(), a, momenta[vertex.first().index()], b, momenta[vertex.second().index()], out);
    } else {
      SpinDensities.addScaled(c.left() * b[0], a, out);
    }
  }

  private void propagate(SquaredLine line) {
    if (!line.propagates()) {
      return;
    }
    double[] p = momenta[line.index()];
    double[] density = densities[line.index()];
    double offShell = SpinDensities.dot(p, 0, p, 0) - line.mass() * line.mass();
    double damping = line.mass() * line.width();
    blurred |= damping == 0 && Math.abs(offShell) < LEAST_DENOMINATOR * total[0] * total[0];
    boolean vetoed =
        line.veto() > 0
            && Math.abs(Math.sqrt(SpinDensities.dot(p, 0, p, 0)) - line.mass()) < line.veto();
    double factor = vetoed ? 0 : 1 / (offShell * offShell + damping * damping);
    switch (line.spin()) {
      case SPINOR -> SpinDensities.propagateFermion(p, line.mass(), factor, density);
      case VECTOR -> algebra.propagateVector(p, line.mass(), factor, density);
      default -> density[0] *= factor;
    }
  }

  private void reserve(int lines) {
    if (densities.length < lines) {
      densities = new double[lines][SpinDensities.SIZE];
      momenta = new double[lines][4];
    }
  }
}
