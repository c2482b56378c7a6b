package org.cortado.generator.adaptation;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.adaptive.RoleTables;

/**
 * Adapts the tables of all channels by their roles, before any family adapts its own. Each round
 * draws points for a few channels, which count equally: the large ones will learn for themselves,
 * and the many small ones keep most of what they get here.
 */
record RoleTraining(
    List<Trainee> trainees,
    WorkerPool workers,
    Supplier<ThreadWorkspace> workspace,
    RandomStreams streams) {
  /** Fewer families than this can each afford to learn by themselves. */
  private static final int FEWEST_FAMILIES = 24;

  /** So many points of a channel fix the mean that its weights are measured by. */
  private static final int POINTS = 128;

  private static final int MOST_DRAWS_A_POINT = 30;

  /** The first round takes so many channels, and each later one more by a factor. */
  private static final int FIRST_PUPILS = 32;

  private static final double GROWTH = 1.25;

  /** Far fewer rounds leave the tables near their first shapes, and more gain nothing. */
  private static final int FEWEST_ROUNDS = 4;

  private static final int MOST_ROUNDS = 11;

  /**
   * The share of the job's cost that may be spent. That cost is overrated here, since small
   * channels count as much as large ones.
   */
  private static final double SHARE = 0.015;

  /**
   * Channels that differ share these tables, so their largest weights should not count as much as
   * in a family.
   */
  private static final double HIGHEST_POWER = 2.5;

  static boolean pays(List<Family> families) {
    return families.stream()
            .filter(family -> family.members().get(0).channel().tables().hasRoles())
            .count()
        >= FEWEST_FAMILIES;
  }

  /**
   * Trains for as many rounds as the job warrants, and returns what all channels were then taught.
   *
   * @param goesOn is told the share that is done, and says whether there is time for more
   */
  RoleTables run(AdaptationTarget target, DoublePredicate goesOn) {
    RoleTables roles = new RoleTables();
    List<Integer> order = WorkerPool.evenlySpread(trainees.size());
    double work = 0;
    double done = 0;
    for (int round = 0, next = 0; done < 1 && goesOn.test(done); round++) {
      int count = (int) (FIRST_PUPILS * StrictMath.pow(GROWTH, round));
      List<Trainee> pupils =
          IntStream.range(next, next + count)
              .mapToObj(k -> trainees.get(order.get(k % order.size())))
              .toList();
      TrainingRound training =
          train(roles, pupils, round, round == 0 ? 1 : Math.min(HIGHEST_POWER, target.power(1)));
      next += count;
      work += POINTS * pupils.stream().mapToDouble(Trainee::costOfPoint).sum();
      double budget =
          training.hasWeights()
              ? SHARE
                  * target.cost(
                      pupils.stream().map(pupil -> training.estimate(pupil.channel(), 1)).toList())
              : 0;
      done =
          Math.max(
              (round + 1.0) / MOST_ROUNDS, Math.min((round + 1.0) / FEWEST_ROUNDS, work / budget));
    }
    workers.map(
        trainees,
        trainee -> {
          roles.teach(trainee.channel().tables());
          return trainee;
        });
    return roles;
  }

  private TrainingRound train(RoleTables roles, List<Trainee> pupils, int round, double power) {
    List<AdaptiveTables> tables =
        pupils.stream().map(pupil -> pupil.channel().tables()).distinct().toList();
    tables.forEach(roles::teach);
    List<TrainingPoints> samples =
        workers.map(
            IntStream.range(0, pupils.size()).boxed().toList(),
            k ->
                TrainingPoints.draw(
                    pupils.get(k),
                    POINTS,
                    MOST_DRAWS_A_POINT * POINTS,
                    workspace.get(),
                    streams.roleTraining(round, k)));
    samples.forEach(TrainingPoints::normalise);
    TrainingRound training = new TrainingRound(samples);
    if (training.hasWeights()) {
      UniformRandomProvider random = streams.roleTraining(round, pupils.size());
      workers.call(
          () -> {
            tables.forEach(roles::tie);
            training.fit(step -> roles.adapt(step, tables), power, workspace.get(), random);
            tables.forEach(RoleTables::untie);
            return training;
          });
    }
    return training;
  }
}
