package org.cortado.generator.adaptation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.store.StoredValues;

/** Adapts all channels, in the passes of growing size that a {@link PassPlanner} asks for. */
public final class Adaptation {
  /** A checkpoint that asks for more points in a round than this is damaged. */
  private static final int MAX_SAVED_POINTS = 10_000_000;

  /** The draws after which cuts that let nothing through are given up on. */
  private static final long DRAWS_FOR_A_FIRST_POINT = 1_000_000;

  /** Follows the progress of an adaptation, and says whether there is time for more. */
  public interface Listener {
    boolean advance(double fraction);

    void begin(String stage);

    /** Hears how many times the work of the whole adaptation the job should take. */
    default void forecast(double timesAdaptation) {}
  }

  private final List<Trainee> trainees = new ArrayList<>();
  private final AdaptationTarget target;
  private final PassPlanner planner;
  private final WorkerPool workers;
  private final Supplier<ThreadWorkspace> workspace;
  private final RandomStreams streams;
  private final List<ChannelEstimate> estimates;

  /** Each channel's tables as its last finished training left them; threads may be further. */
  private final List<List<double[]>> settled = new ArrayList<>();

  private AdaptationPass pass;

  /** How many families the pass has finished. */
  private int done;

  private double spent;

  /** Whether the training by roles is over. A checkpoint from before its end begins it anew. */
  private boolean knowsRoles;

  public Adaptation(
      List<ChannelGroup> groups,
      AdaptationTarget target,
      WorkerPool workers,
      Supplier<ThreadWorkspace> workspace,
      RandomStreams streams) {
    this.target = target;
    this.workers = workers;
    this.workspace = workspace;
    this.streams = streams;
    for (ChannelGroup group : groups) {
      group
          .channels()
          .forEach(
              channel -> trainees.add(new Trainee(channel, group.secondStage().typicalFactor())));
    }
    planner =
        new PassPlanner(trainees, groups.stream().map(group -> group.channels().size()).toList());
    estimates =
        new ArrayList<>(
            Collections.nCopies(trainees.size(), new ChannelEstimate(0, 0, 0, 0, 0, 0)));
    trainees.forEach(trainee -> settled.add(trainee.channel().tables().save()));
    pass = planner.first(target);
  }

  /** Returns an estimate for each channel of each group in turn; all are 0 if nothing passes. */
  public List<ChannelEstimate> run(Listener listener) {
    if (!knowsRoles && RoleTraining.pays(Family.of(trainees, pass.heads()))) {
      listener.begin("Adapting what channels share");
      new RoleTraining(trainees, workers, workspace, streams).run(target, listener::advance);
      settled.clear();
      trainees.forEach(trainee -> settled.add(trainee.channel().tables().save()));
    }
    knowsRoles = true;
    listener.begin(pass.isSurvey() ? "Surveying channels" : "Adapting");
    do {
      finishPass(listener);
      if (pass.isSurvey()) {
        listener.begin("Adapting");
      }
    } while (planNextPass(listener));
    return estimates;
  }

  /** The work of the passes so far. */
  public double spent() {
    return spent;
  }

  private boolean planNextPass(Listener listener) {
    Optional<AdaptationPass> next = planner.next(pass, estimates, spent, target);
    if (next.isEmpty()
        || !listener.advance(
            pass.number() == 0
                ? Math.min(1, spent / next.get().budget())
                : pass.fractionOfAll(1))) {
      return false;
    }
    pass = next.get();
    done = 0;
    listener.forecast(target.cost(estimates) / pass.workOfAll());
    return true;
  }

  private List<Family> activeFamilies() {
    return Family.of(trainees, pass.heads()).stream()
        .filter(family -> pass.points().get(family.head()) > 0)
        .toList();
  }

  private void finishPass(Listener listener) {
    AdaptationPass current = pass;
    double power = current.number() == 0 ? 1 : target.power(current.number());
    List<Family> active = activeFamilies();
    List<ChannelEstimate> before = List.copyOf(estimates);
    int first = done;
    workers.inOrder(
        active.size() - first,
        piece -> {
          Family family = active.get(first + (int) piece);
          return family.train(
              family.own(before),
              current.points().get(family.head()),
              DRAWS_FOR_A_FIRST_POINT / trainees.size(),
              power,
              workspace.get(),
              streams.adaptation(current.number(), family.head()));
        },
        trained -> {
          record(active.get(done++), trained);
          return listener.advance(current.fractionOfAll((double) done / active.size()))
              || current.number() == 0;
        });
  }

  private void record(Family family, List<ChannelEstimate> trained) {
    int points = pass.points().get(family.head());
    for (int m = 0; m < trained.size(); m++) {
      int k = family.numbers().get(m);
      estimates.set(k, trained.get(m));
      settled.set(k, family.members().get(m).channel().tables().save());
    }
    spent += family.work(points);
  }

  /** Saves the state between two families, for a checkpoint. */
  public StoredValues save() {
    StoredTables tables = new StoredTables();
    List<StoredValues> channels = new ArrayList<>();
    for (int k = 0; k < trainees.size(); k++) {
      StoredValues channel =
          tables.save(settled.get(k), StoredMap.identify(trainees.get(k).channel()));
      channels.add(
          estimates
              .get(k)
              .saveTo(channel)
              .put("points", pass.points().get(k))
              .put("family", pass.heads().get(k)));
    }
    return new StoredValues()
        .put("channels", channels)
        .put("pass", pass.number())
        .put("done", done)
        .put("knowsRoles", knowsRoles ? 1 : 0)
        .putReals("size", pass.size())
        .putReals("before", pass.before())
        .putReals("budget", pass.budget())
        .putReals("spent", spent);
  }

  /** Makes {@link #run} go on where the saved adaptation was. */
  public void load(StoredValues saved) {
    List<StoredValues> channels = saved.children("channels");
    if (channels.size() != trainees.size()) {
      throw StoredMap.otherLayout(
          saved, "it has " + channels.size() + " channels, not " + trainees.size());
    }

    List<Integer> points = new ArrayList<>();
    List<Integer> heads = new ArrayList<>();
    StoredMap maps = new StoredMap(channels);
    for (int k = 0; k < trainees.size(); k++) {
      AdaptiveTables tables = trainees.get(k).channel().tables();
      maps.load(channels.get(k), trainees.get(k).channel());
      settled.set(k, tables.save());
      estimates.set(k, ChannelEstimate.load(channels.get(k)));
      points.add((int) channels.get(k).whole("points", 0, MAX_SAVED_POINTS));
      heads.add((int) channels.get(k).whole("family", 0, k));
      int head = heads.get(k);
      saved.require(
          heads.get(head) == head
              && tables.layout().equals(trainees.get(head).channel().tables().layout()),
          "family");
    }
    pass =
        new AdaptationPass(
            (int) saved.whole("pass", 0, Short.MAX_VALUE),
            heads,
            points,
            saved.real("size"),
            saved.real("before"),
            saved.real("budget"));
    done = (int) saved.whole("done", 0, activeFamilies().size());
    spent = saved.real("spent");
    knowsRoles = saved.whole("knowsRoles", 0, 1) == 1;
  }
}
