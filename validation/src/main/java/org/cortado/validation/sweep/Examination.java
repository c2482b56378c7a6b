package org.cortado.validation.sweep;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.processes.ProcessException;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sweep.SweepFinding.Check;
import org.jspecify.annotations.Nullable;

/** Runs one card in several ways, and compares the results. It is used once. */
final class Examination {
  /** Of a thousand true pulls, one lies beyond this in 6% of all sweeps. */
  static final double PULL_LIMIT = 4;

  /** Decayed and undecayed runs may differ by this many times Γ/m for each decay. */
  private static final double OFF_SHELL = 2;

  private static final double PRECISION = 0.015;
  private static final double OTHER_PRECISION = 0.02;

  /** A constant integrand has no error but that of rounding. */
  private static final double ROUNDING = 1e-10;

  private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);

  private final DrawnCard drawn;
  private final Runner runner;
  private final Optional<Pythia> pythia;
  private final Path file;

  // The thread that waits reads these while a run that is out of time may still write them.
  private final Set<Check> made = ConcurrentHashMap.newKeySet();
  private final Map<Check, Double> pulls = new ConcurrentHashMap<>();
  private final List<SweepFinding> findings = new CopyOnWriteArrayList<>();
  private final List<String> doubts = new CopyOnWriteArrayList<>();
  private volatile String step = "reading the card";
  private volatile @Nullable Measurement crossSection;
  private volatile @Nullable String refusal;

  /** The events go to {@code file}, and stay there. */
  Examination(DrawnCard drawn, Runner runner, Optional<Pythia> pythia, Path file) {
    this.drawn = drawn;
    this.runner = runner;
    this.pythia = pythia;
    this.file = file;
  }

  /** Returns soon after the limit, even if the generator or Pythia hangs. */
  Outcome within(Duration limit) throws InterruptedException {
    Thread thread = new Thread(this::examineOrFail, "sweep-card");
    thread.setDaemon(true);
    thread.start();
    thread.join(limit.toMillis());
    if (!thread.isAlive()) {
      return outcome();
    }
    findings.add(
        new SweepFinding(Check.TIME, "%s s ran out in %s".formatted(limit.toSeconds(), step)));
    Outcome outcome = outcome();
    runner.stop();
    pythia.ifPresent(Pythia::close);
    thread.join(TIME_TO_STOP.toMillis());
    return outcome;
  }

  private Outcome outcome() {
    return new Outcome(
        Optional.ofNullable(crossSection),
        Set.copyOf(made),
        Map.copyOf(pulls),
        List.copyOf(findings),
        List.copyOf(doubts),
        Optional.ofNullable(refusal));
  }

  private void examineOrFail() {
    try {
      examine();
    } catch (BadInputException | ProcessException e) {
      if (drawn.flaw().isPresent() || mayBeRefused(String.valueOf(e.getMessage()))) {
        refusal = String.valueOf(e.getMessage());
      } else {
        findings.add(new SweepFinding(Check.REFUSED, "in " + step + ": " + e.getMessage()));
      }
    } catch (RuntimeException | Error e) {
      String place = Stream.of(e.getStackTrace()).findFirst().map(at -> " at " + at).orElse("");
      findings.add(new SweepFinding(Check.CRASH, "in " + step + ": " + e + place));
    }
  }

  /** Faults of a card that the grammar does not foresee. */
  private boolean mayBeRefused(String message) {
    // Without cuts a decay chain may meet an almost real photon, and lack the diagrams for it.
    boolean incomplete = !drawn.decays().isEmpty() && "[]".equals(drawn.settings().get("cuts"));
    // A massive charm quark has no width, and soft particles can be its weak decay.
    boolean stableCharm = "3".equals(drawn.settings().get("flavours"));
    return (incomplete && message.contains("not gauge invariant"))
        || (stableCharm && message.contains("has no width") && message.matches(".*: c~? has .*"));
  }

  private void examine() {
    RunCard card = RunCard.parse(drawn.yaml());
    step = "generate";
    Runner.RunOutcome generated = runner.generate(card, file);
    crossSection = generated.crossSection();
    Optional<Measurement> first = trusted(generated);
    if (drawn.flaw().isPresent()) {
      first.ifPresent(
          sigma ->
              findings.add(
                  new SweepFinding(
                      Check.NOT_REFUSED,
                      "%s pb with no doubt, though %s".formatted(sigma, drawn.flaw().get()))));
      return;
    }
    examineEvents(card, generated);
    Optional<Measurement> second = integrate(PRECISION, List.of("seed=" + (card.seed() + 1)));
    compare(Check.SEEDS, second, first);
    // The weighted mean of two results is independent of their difference, and so are the pulls.
    Optional<Measurement> mean =
        Stream.concat(first.stream(), second.stream()).reduce(Examination::weightedMean);
    List<String> other =
        List.of("integrator=" + drawn.otherIntegrator(), "seed=" + (card.seed() + 2));
    compare(Check.INTEGRATORS, integrate(OTHER_PRECISION, other), mean);
    if (mean.isPresent() && drawn.undecayed().isPresent()) {
      List<String> settings = new ArrayList<>(drawn.undecayed().get());
      settings.addAll(List.of("bias=none", "seed=" + (card.seed() + 3)));
      integrate(PRECISION, settings).ifPresent(stable -> compareDecays(card, mean.get(), stable));
    }
  }

  private void examineEvents(RunCard card, Runner.RunOutcome generated) {
    step = "check";
    EventFile events = EventFile.read(file);
    made.add(Check.FILE);
    findings.addAll(events.faults(card, generated.crossSection()));
    if (card.unweighting().isPresent()) {
      made.add(Check.EPSILON);
      events.overweight(card, drawn.bias(), generated.overweightShare()).ifPresent(findings::add);
    }
    if (pythia.isPresent() && drawn.production().beams().canBeShowered()) {
      step = "Pythia";
      Showered showered = pythia.get().shower(EventFile.commandsOf(file));
      made.add(Check.PYTHIA);
      boolean foretold =
          generated.doubts().stream().anyMatch(doubt -> doubt.contains("a shower may drop"));
      // With x below 1e-8 Pythia's rounding shows, as in its own processes there; it then tries
      // again.
      boolean minuteX = generated.doubts().stream().anyMatch(doubt -> doubt.contains("x is below"));
      showered.complaints().stream()
          .filter(
              text ->
                  !minuteX || !text.matches(".*(energy-momentum not|check of event revealed).*"))
          .filter(
              text -> !foretold || !text.matches("it showered .*|.*hadronLevel failed; giving up"))
          .forEach(text -> findings.add(new SweepFinding(Check.PYTHIA, text)));
      if (card.merging().isPresent()
          && generated.doubts().stream().noneMatch(doubt -> doubt.contains("count twice"))) {
        made.add(Check.MERGING);
        showered
            .doubleCounting(card.merging().get(), events, drawn.mostOutgoing())
            .ifPresent(findings::add);
      }
    }
  }

  private Optional<Measurement> integrate(double precision, List<String> settings) {
    step = "integrate with " + String.join(" ", settings);
    RunCard card = RunCard.parse(drawn.yaml(), settings.toArray(String[]::new));
    return trusted(runner.integrate(card, precision));
  }

  /** Empty if the run has said that its error is not to be trusted. */
  private Optional<Measurement> trusted(Runner.RunOutcome result) {
    result.doubts().forEach(doubt -> doubts.add("in " + step + ": " + doubt));
    return result.doubts().isEmpty()
        ? Optional.of(result.crossSection().withSystematic(ROUNDING))
        : Optional.empty();
  }

  private void compare(Check check, Optional<Measurement> found, Optional<Measurement> expected) {
    if (found.isEmpty() || expected.isEmpty()) {
      return;
    }
    double pull = found.get().pull(expected.get());
    made.add(check);
    pulls.put(check, pull);
    if (!(Math.abs(pull) <= PULL_LIMIT)) {
      findings.add(
          new SweepFinding(
              check,
              String.format(
                  Locale.ROOT,
                  "%s gives %s pb, which is %.1f sigma from %s pb",
                  step,
                  found.get(),
                  pull,
                  expected.get())));
    }
  }

  private void compareDecays(RunCard card, Measurement decayed, Measurement undecayed) {
    BranchingRatios ratios =
        new BranchingRatios(card.model(), card.flavours(), drawn.givenWidths());
    List<DrawnDecay> decays = DrawnDecay.happening(drawn.production().outgoing(), drawn.decays());
    // For other particles, the allowance of Γ/m is larger than the effect of the width scheme.
    double yukawa =
        ratios.yukawaFactor(DrawnDecay.leaves(drawn.production().outgoing(), drawn.decays()));
    Measurement expected =
        undecayed.times(
            decays.stream()
                .mapToDouble(decay -> ratios.of(decay) * (decay.parent().equals("h") ? yukawa : 1))
                .reduce(1, (a, b) -> a * b));
    double allowed =
        OFF_SHELL * decays.stream().mapToDouble(ratios::relativeWidth).sum()
            + PULL_LIMIT * Math.hypot(decayed.error(), expected.error()) / expected.value();
    made.add(Check.DECAYS);
    if (!(Math.abs(decayed.value() / expected.value() - 1) <= allowed)) {
      findings.add(
          new SweepFinding(
              Check.DECAYS,
              String.format(
                  Locale.ROOT,
                  "%s pb, but undecayed times branching ratios is %s pb, to within %.1f%%",
                  decayed,
                  expected,
                  100 * allowed)));
    }
  }

  private static Measurement weightedMean(Measurement a, Measurement b) {
    double share = Math.pow(b.error() / Math.hypot(a.error(), b.error()), 2);
    return a.times(share).plus(b.times(1 - share));
  }
}
