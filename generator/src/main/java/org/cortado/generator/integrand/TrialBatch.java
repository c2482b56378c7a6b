package org.cortado.generator.integrand;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.kinematics.Momenta;
import org.jspecify.annotations.Nullable;

/**
 * A batch of one channel's points that pass the cuts, with their first-stage weights
 *
 * <pre>w = (ħc)² Σ|f1 f2| |A|² bias / (flux × density)</pre>
 *
 * <p>where |A|² is the channel's squared amplitude, and the density is that of its map.
 */
public final class TrialBatch {
  public static final int CAPACITY = PhaseSpaceMap.BATCH;

  /** A batch is weighed after so many draws, however few have passed. */
  private static final int MOST_DRAWS = 1 << 14;

  /** (hbar c)^2 in pb GeV^2. */
  private static final double PICOBARN = 0.3893793721e9;

  private final ThreadWorkspace workspace;
  private final Momenta drawn;
  private final boolean[] pass = new boolean[CAPACITY];
  private final Points points;
  private final Points chosen;
  private final double[] squares = new double[CAPACITY];
  private final double[] chosenSquares = new double[CAPACITY];
  private final double[] weights = new double[CAPACITY];
  private final double[] netShares = new double[CAPACITY];
  private final double[] densities = new double[CAPACITY];
  private final double[] luminosities = new double[CAPACITY];
  private final @Nullable ColourAssignment[] colours = new ColourAssignment[CAPACITY];
  private int failures;

  TrialBatch(int legs, ThreadWorkspace workspace) {
    this.workspace = workspace;
    drawn = new Momenta(legs, CAPACITY);
    points = new Points(legs, CAPACITY);
    chosen = new Points(legs, CAPACITY);
  }

  /** Fills the batch anew from at most {@code limit} draws, and returns how many it took. */
  public int draw(
      Channel channel, PhaseSpaceMap.Sampler sampler, long limit, UniformRandomProvider random) {
    return draw(channel, sampler, Optional.empty(), limit, random);
  }

  /** Fills the batch, and computes the amplitudes only at the points that a roulette chooses. */
  public int draw(
      Channel channel,
      PhaseSpaceMap.Sampler sampler,
      Optional<Roulette> roulette,
      long limit,
      UniformRandomProvider random) {
    clear();
    int draws = 0;
    while (size() < CAPACITY / 2 && draws < Math.min(limit, MOST_DRAWS)) {
      int more = (int) Math.min(limit - draws, CAPACITY - size());
      add(channel, sampler, more, random);
      draws += more;
    }
    weigh(channel, sampler, roulette, random);
    return draws;
  }

  public void clear() {
    points.momenta().resize(0);
  }

  /** Makes so many draws, for all of which there must be room, and keeps those that pass. */
  public void add(
      Channel channel, PhaseSpaceMap.Sampler sampler, int draws, UniformRandomProvider random) {
    drawn.resize(draws);
    sampler.generate(PointsInDraw.of(random, drawn, pass));
    channel.integrand().select(drawn, pass, workspace);
    points.momenta().append(drawn, pass);
  }

  /** Finds the weights of the points that were added. */
  public void weigh(Channel channel, PhaseSpaceMap.Sampler sampler, UniformRandomProvider random) {
    weigh(channel, sampler, Optional.empty(), random);
  }

  private void weigh(
      Channel channel,
      PhaseSpaceMap.Sampler sampler,
      Optional<Roulette> roulette,
      UniformRandomProvider random) {
    GroupIntegrand integrand = channel.integrand();
    Momenta momenta = points.momenta();
    integrand.prepare(momenta, workspace);
    integrand.couplings().alphaS(size(), workspace.renormalisationScales(), points.alphaS());
    integrand.luminosity().sum(workspace.densities(), size(), netShares, luminosities);
    integrand.amplitudes().sampleHelicities(points, random);
    sampler.densities(momenta, densities);

    for (int i = 0; i < size(); i++) {
      // For beams along z, 4 sqrt((p1.p2)^2 - m1^2 m2^2).
      double flux =
          4 * (momenta.pz(0)[i] * momenta.energy(1)[i] - momenta.pz(1)[i] * momenta.energy(0)[i]);
      double biased = luminosities[i] * workspace.biases()[i];
      weights[i] = PICOBARN * biased / (flux * densities[i]);
      netShares[i] = biased > 0 ? netShares[i] / biased : 0;
    }
    if (roulette.isPresent()) {
      squaresAtChosenPoints(channel, roulette.get(), random);
    } else {
      channel.squaredAmplitude().evaluate(workspace.evaluator(), points, random, squares, colours);
    }
    failures = 0;
    for (int i = 0; i < size(); i++) {
      weights[i] *= Math.abs(squares[i]);
      netShares[i] = squares[i] < 0 ? -netShares[i] : netShares[i];
      if (!Double.isFinite(weights[i])) {
        weights[i] = 0;
        failures++;
      }
    }
  }

  /**
   * Gives the points that the roulette chooses their square over their probability, and the rest 0.
   */
  private void squaresAtChosenPoints(
      Channel channel, Roulette roulette, UniformRandomProvider random) {
    roulette.probabilities(points, weights, squares);
    chosen.momenta().resize(0);
    for (int i = 0; i < size(); i++) {
      if (random.nextDouble() < squares[i]) {
        chosen.append(points, i);
      } else {
        squares[i] = 0;
      }
    }
    channel
        .squaredAmplitude()
        .evaluate(workspace.evaluator(), chosen, random, chosenSquares, colours);
    for (int i = 0, next = 0; i < size(); i++) {
      squares[i] = squares[i] > 0 ? chosenSquares[next++] / squares[i] : 0;
    }
  }

  public int size() {
    return points.size();
  }

  public Points points() {
    return points;
  }

  /**
   * The weight in pb, with the bias and with an interference and every parton density taken as
   * positive.
   */
  public double weight(int point) {
    return weights[point];
  }

  /**
   * The factor that turns the weight into the true one; it is 1 without a bias or negative terms.
   */
  public double netShare(int point) {
    return netShares[point];
  }

  /** The squared amplitude in the weight, with its sign if it is an interference. */
  public double squaredAmplitude(int point) {
    return squares[point];
  }

  /** The map's density. */
  public double density(int point) {
    return densities[point];
  }

  /** The sampled colours, if the channel has them. */
  public @Nullable ColourAssignment colours(int point) {
    return colours[point];
  }

  /** How many points of the batch rounding has left without a finite weight; they count as 0. */
  public int failures() {
    return failures;
  }
}
