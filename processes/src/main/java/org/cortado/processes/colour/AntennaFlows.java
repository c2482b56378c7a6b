package org.cortado.processes.colour;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The flows of gluons alone that fit a colour assignment, each weighted by the product g of a
 * factor for each pair of neighbours. The sum of g over all of them is found by the recursion of
 * Held and Karp over sets of gluons, in 2^n n² steps where there are up to (n-1)! flows.
 */
public final class AntennaFlows {
  private final int gluons;

  /** The factor for a colour line from one gluon to another; 0 if their colours do not fit. */
  private final double[][] links;

  /**
   * The summed weight of the lines that start at the last gluon, go through a set of the others,
   * and end at a given one of those.
   */
  private final double[] paths;

  /** Makes the flows for a positive factor of each pair of gluons. */
  public AntennaFlows(ColourAssignment colours, double[][] factors) {
    gluons = colours.legs();
    links = new double[gluons][gluons];
    for (int from = 0; from < gluons; from++) {
      for (int to = 0; to < gluons; to++) {
        links[from][to] = colours.colour(from) == colours.anticolour(to) ? factors[from][to] : 0;
      }
    }
    int others = gluons - 1;
    paths = new double[others * (1 << others)];
    for (int end = 0; end < others; end++) {
      paths[place(1 << end, end)] = links[others][end];
    }
    for (int set = 1; set < 1 << others; set++) {
      for (int ends = set; ends != 0; ends &= ends - 1) {
        int end = Integer.numberOfTrailingZeros(ends);
        double weight = paths[place(set, end)];
        for (int rest = weight > 0 ? allOthers() & ~set : 0; rest != 0; rest &= rest - 1) {
          int next = Integer.numberOfTrailingZeros(rest);
          paths[place(set | 1 << next, next)] += weight * links[end][next];
        }
      }
    }
  }

  private int allOthers() {
    return (1 << (gluons - 1)) - 1;
  }

  private int place(int set, int end) {
    return set * (gluons - 1) + end;
  }

  /** The weight g of one flow. */
  public double weight(Flow flow) {
    double product = 1;
    for (int gluon = 0; gluon < gluons; gluon++) {
      product *= links[gluon][flow.next(gluon)];
    }
    return product;
  }

  /** The sum of all weights. */
  public double total() {
    return leadingTo(allOthers(), gluons - 1);
  }

  /** The summed weight of the lines through a set that go on to a gluon outside it. */
  private double leadingTo(int set, int target) {
    double sum = 0;
    for (int end = 0; end < gluons - 1; end++) {
      sum += paths[place(set, end)] * links[end][target];
    }
    return sum;
  }

  /** Draws a flow with a probability that goes as its weight. Some flow must fit. */
  public Flow draw(UniformRandomProvider random) {
    int[] order = new int[gluons];
    order[gluons - 1] = gluons - 1;
    int set = allOthers();
    for (int position = gluons - 2; position >= 0; position--) {
      int target = order[position + 1];
      double rest = random.nextDouble() * leadingTo(set, target);
      for (int end = 0; end < gluons - 1 && rest >= 0; end++) {
        double weight = paths[place(set, end)] * links[end][target];
        order[position] = weight > 0 ? end : order[position];
        rest -= weight;
      }
      set &= ~(1 << order[position]);
    }
    return Flow.cycle(order);
  }
}
