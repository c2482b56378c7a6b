package org.cortado.generator.adaptation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.store.StoredValues;

/**
 * Adapts all channels, in passes of growing size. Each pass gives the most points to the channels
 * that will cost the most, and passes end once they would cost more than they are likely to save.
 */
public final class Adaptation {
  /** The share of the job's cost that adaptation may take. */
  private static final double SHARE = 0.3;

  /**
   * The work that adaptation may always take; less gives poor maps, and so unsafe errors and
   * maxima.
   */
  private static final double LEAST_BUDGET = 0.7 * AdaptationTarget.SECOND;

  /** More points in a round no longer improve the tables. */
  private static final int MAX_POINTS = 30_000;

  /** A checkpoint that asks for more points in a round than this is damaged. */
  private static final int MAX_SAVED_POINTS = 10_000_000;

  /** With thousands of channels, the first pass only finds those that are worth adapting. */
  private static final int SURVEY_POINTS = 20;

  /** A round may have had about this many points beyond those that it was asked for. */
  private static final int SURPLUS = 128;

  /** With passes that grow, this many outlast any budget; the limit only guards against a stall. */
  private static final int MAX_PASSES = 16;

  /** Each pass may take this much more work than the last. */
  private static final double GROWTH = 1.6;

  /** An estimate with a larger relative error rests on a few weights, and may be far too low. */
  private static final double SETTLED = 0.25;

  /** While a group is unsettled, adaptation may take this many times its budget. */
  private static final double OVERDRAFT = 8;

  /** A group of which nothing has passed the cuts is tried again so many times. */
  private static final int PASSES_FOR_A_FIRST_POINT = 3;

  /** How often a pass draws points for a channel and fits its tables. */
  private static final int ROUNDS = 2;

  /** The draws after which cuts that let nothing through are given up on. */
  private static final long DRAWS_FOR_A_FIRST_POINT = 1_000_000;

  /** Follows the progress of an adaptation, and says whether there is time for more. */
  public interface Listener {
    boolean advance(double fraction);

    /** Announces the survey of thousands of channels, or else the adaptation itself. */
    void begin(boolean survey);
  }

  private record Trainee(Channel channel, double correction) {}

  /** The entries {@code [from, to)} of one group. */
  private record GroupRange(int from, int to) {}

  /**
   * The plan of one pass.
   *
   * @param points for each channel, in each round
   * @param size the work that it should take
   * @param before the work of all passes before it
   * @param budget the work that all passes may take, as known at its start
   */
  private record Pass(int number, List<Integer> points, double size, double before, double budget) {
    boolean isSurvey() {
      return number == 0 && points.contains(SURVEY_POINTS);
    }

    /** A survey is a stage of its own, since the length of the rest is not known before it. */
    double fractionOfAll(double done) {
      if (number == 0) {
        return isSurvey() ? done : 0.2 * done;
      }
      double longest =
          before + size * (Math.pow(GROWTH, MAX_PASSES + 1 - number) - 1) / (GROWTH - 1);
      return Math.min(
          1, (before + done * size) / Math.max(Math.min(budget, longest), before + size));
    }
  }

  private final List<Trainee> entries;
  private final List<GroupRange> spans = new ArrayList<>();
  private final WorkerPool workers;
  private final Supplier<ThreadWorkspace> workspace;
  private final RandomStreams streams;
  private final List<ChannelEstimate> estimates;

  /** Each channel's tables as its last finished training left them; threads may be further. */
  private final List<List<double[]>> settled = new ArrayList<>();

  private Pass pass;

  /** How many channels the pass has finished. */
  private int done;

  private double spent;

  public Adaptation(
      List<ChannelGroup> groups,
      WorkerPool workers,
      Supplier<ThreadWorkspace> workspace,
      RandomStreams streams) {
    this.workers = workers;
    this.workspace = workspace;
    this.streams = streams;
    entries =
        groups.stream()
            .flatMap(
                group ->
                    group.channels().stream()
                        .map(c -> new Trainee(c, group.secondStage().typicalFactor())))
            .toList();
    int from = 0;
    for (ChannelGroup group : groups) {
      spans.add(new GroupRange(from, from + group.channels().size()));
      from += group.channels().size();
    }
    estimates =
        new ArrayList<>(Collections.nCopies(entries.size(), new ChannelEstimate(0, 0, 0, 0, 0, 0)));
    entries.forEach(entry -> settled.add(entry.channel().tables().save()));
    pass = firstPass();
  }

  /** Returns an estimate for each channel of each group in turn; all are 0 if nothing passes. */
  public List<ChannelEstimate> run(AdaptationTarget target, Listener listener) {
    listener.begin(pass.isSurvey());
    do {
      finishPass(target, listener);
      if (pass.isSurvey()) {
        listener.begin(false);
      }
    } while (planNextPass(target, listener));
    return estimates;
  }

  /** The work so far. */
  public double spent() {
    return spent;
  }

  private Pass firstPass() {
    double costOfAll = entries.stream().mapToDouble(entry -> entry.channel().cost()).sum();
    double affordable = LEAST_BUDGET / (ROUNDS * costOfAll);
    int first =
        affordable < SURVEY_POINTS
            ? SURVEY_POINTS
            : (int) Math.max(2 * TrainingRound.LEAST_POINTS, Math.min(600, affordable));
    return new Pass(0, Collections.nCopies(entries.size(), first), 0, 0, 0);
  }

  private boolean planNextPass(AdaptationTarget target, Listener listener) {
    int number = pass.number() + 1;
    if (number > MAX_PASSES || estimates.stream().allMatch(estimate -> estimate.mean() == 0)) {
      return false;
    }
    double budget = Math.max(LEAST_BUDGET, SHARE * target.cost(estimates));
    // The first estimates rest on few points, so one more pass is always made.
    double size = number == 1 ? spent : Math.min(GROWTH * pass.size(), budget - spent);
    boolean exhausted = number > 1 && spent - pass.before() < 0.25 * pass.size();
    int[] points =
        exhausted || size < 0.3 * spent / number
            ? new int[entries.size()]
            : allocate(size / ROUNDS);
    if (spent < OVERDRAFT * budget) {
      spans.stream().filter(this::isUnsettled).forEach(span -> addPointsTo(span, points));
    }
    double work =
        IntStream.range(0, points.length)
            .mapToDouble(k -> ROUNDS * points[k] * costOfPoint(k))
            .sum();
    if (work == 0
        || !listener.advance(
            pass.number() == 0 ? Math.min(1, spent / budget) : pass.fractionOfAll(1))) {
      return false;
    }
    pass =
        new Pass(
            number, Arrays.stream(points).boxed().toList(), Math.max(size, work), spent, budget);
    done = 0;
    return true;
  }

  private boolean isUnsettled(GroupRange span) {
    List<ChannelEstimate> own = estimates.subList(span.from, span.to);
    double mean = own.stream().mapToDouble(ChannelEstimate::mean).sum();
    if (own.stream().allMatch(estimate -> estimate.points() == 0)) {
      return pass.number() < PASSES_FOR_A_FIRST_POINT;
    }
    return Math.sqrt(own.stream().mapToDouble(ChannelEstimate::variance).sum()) > SETTLED * mean;
  }

  /**
   * Gives a group more points than last time, however small it seems. A map that misses a peak
   * gives a low estimate, which must not be the reason that it never learns.
   */
  private void addPointsTo(GroupRange span, int[] points) {
    for (int k = span.from; k < span.to; k++) {
      int more =
          Math.max(
              TrainingRound.LEAST_POINTS, Math.min(MAX_POINTS, 3 * estimates.get(k).points() / 2));
      points[k] = Math.max(points[k], more);
    }
  }

  /** Saves the state between two channels, for a checkpoint. */
  public StoredValues save() {
    List<StoredValues> channels = new ArrayList<>();
    for (int k = 0; k < entries.size(); k++) {
      StoredValues channel = StoredMap.of(entries.get(k).channel(), settled.get(k));
      channels.add(estimates.get(k).saveTo(channel).put("points", pass.points().get(k)));
    }
    return new StoredValues()
        .put("channels", channels)
        .put("pass", pass.number())
        .put("done", done)
        .putReals("size", pass.size())
        .putReals("before", pass.before())
        .putReals("budget", pass.budget())
        .putReals("spent", spent);
  }

  /** Makes {@link #run} go on where the saved adaptation was. */
  public void load(StoredValues saved) {
    List<StoredValues> channels = saved.children("channels");
    if (channels.size() != entries.size()) {
      throw StoredMap.otherLayout(
          saved, "it has " + channels.size() + " channels, not " + entries.size());
    }
    List<Integer> points = new ArrayList<>();
    MapWorkspace rows = new MapWorkspace();
    for (int k = 0; k < entries.size(); k++) {
      StoredMap.load(channels.get(k), entries.get(k).channel(), rows);
      settled.set(k, entries.get(k).channel().tables().save());
      estimates.set(k, ChannelEstimate.load(channels.get(k)));
      points.add((int) channels.get(k).whole("points", 0, MAX_SAVED_POINTS));
    }
    pass =
        new Pass(
            (int) saved.whole("pass", 0, Short.MAX_VALUE),
            points,
            saved.real("size"),
            saved.real("before"),
            saved.real("budget"));
    done = (int) saved.whole("done", 0, points.stream().filter(count -> count > 0).count());
    spent = saved.real("spent");
  }

  /**
   * Shares out points by the square root of each channel's maximum. A channel gets none if they
   * would be fewer than last time.
   */
  private int[] allocate(double budget) {
    double norm =
        IntStream.range(0, entries.size())
            .mapToDouble(k -> Math.sqrt(estimates.get(k).maximum()) * costOfPoint(k))
            .sum();
    return estimates.stream()
        .mapToInt(
            estimate -> {
              int points =
                  (int) Math.min(MAX_POINTS, budget * Math.sqrt(estimate.maximum()) / norm);
              return points >= Math.max(TrainingRound.LEAST_POINTS, estimate.points() - SURPLUS)
                  ? points
                  : 0;
            })
        .toArray();
  }

  /** The work to draw a point that passes the cuts, and to adapt to it. */
  private double costOfPoint(int k) {
    Channel channel = entries.get(k).channel();
    return channel.cost() + 1.5 * channel.map().cost();
  }

  private void finishPass(AdaptationTarget target, Listener listener) {
    record Trained(int channel, ChannelEstimate estimate) {}
    Pass current = pass;
    List<Integer> points = current.points();
    double power = current.number() == 0 ? 1 : target.power();
    int[] active = IntStream.range(0, points.size()).filter(k -> points.get(k) > 0).toArray();
    int first = done;
    workers.inOrder(
        active.length - first,
        piece -> {
          int k = active[first + (int) piece];
          UniformRandomProvider random = streams.adaptation(current.number(), k);
          return new Trained(k, train(k, points.get(k), power, random));
        },
        result -> {
          int k = result.channel();
          estimates.set(k, result.estimate());
          settled.set(k, entries.get(k).channel().tables().save());
          spent += ROUNDS * points.get(k) * costOfPoint(k);
          done++;
          return listener.advance(current.fractionOfAll((double) done / active.length))
              || current.number() == 0;
        });
  }

  private ChannelEstimate train(int k, int points, double power, UniformRandomProvider random) {
    Trainee entry = entries.get(k);
    long maxDraws = Math.max(30L * points, DRAWS_FOR_A_FIRST_POINT / entries.size());
    ChannelEstimate estimate = new ChannelEstimate(0, 0, 0, entry.channel().cost(), 0, 0);
    boolean scouts = points < TrainingRound.LEAST_POINTS;
    for (int round = 0; round < (scouts ? 1 : ROUNDS); round++) {
      TrainingRound training =
          new TrainingRound(
              entry.channel(),
              scouts ? ROUNDS * points : points,
              maxDraws,
              workspace.get(),
              random);
      estimate = training.estimate(entry.correction());
      if (!scouts && estimate.mean() > 0) {
        training.fit(power, random);
      }
      if (estimate.points() == 0) {
        break;
      }
    }
    return estimate;
  }
}
