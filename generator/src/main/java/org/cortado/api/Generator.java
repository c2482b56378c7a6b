package org.cortado.api;

import static org.cortado.api.CortadoException.translating;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cortado.generator.Version;
import org.cortado.generator.card.CardBuilder;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.matrixelement.MatrixElementCalculator;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.EventOutput;
import org.cortado.generator.run.Persistence;
import org.cortado.generator.run.Run;
import org.cortado.generator.summary.Summary;
import org.cortado.lhe.LheEvent;
import org.jspecify.annotations.Nullable;

/**
 * Makes cross sections and events for one run card.
 *
 * <pre>{@code
 * Generator generator = Generator.builder().process("p p > t t~").events(1000).build();
 * Result result = generator.generate(event -> System.out.println(event.weight()));
 * }</pre>
 *
 * <p>It is immutable, and holds no threads or files between calls. Each call is a whole run, which
 * adapts anew unless there is a {@linkplain Builder#grid grid}. Results depend on the card, the
 * seed and the grid, and never on the number of threads. Bad input gives a {@link
 * CortadoException}; what the caller's own code throws ends the run and is passed on.
 */
public final class Generator {

  private final RunCard card;
  private final int threads;
  private final Optional<Path> grid;
  private final Progress progress;

  private Generator(RunCard card, int threads, Optional<Path> grid, Progress progress) {
    this.card = card;
    this.threads = threads;
    this.grid = grid;
    this.progress = progress;
  }

  /** {@return a builder with the default settings, and no process yet} */
  public static Builder builder() {
    return new Builder();
  }

  /** {@return the release of Cortado} */
  public static String version() {
    return Version.current();
  }

  /**
   * {@return the resolved card in YAML, with every key; cuts and scales in Java show their names}
   */
  public String card() {
    return card.toYaml();
  }

  /**
   * Integrates, and makes no events.
   *
   * @param precision the relative error to reach, from 1e-7 to below 1
   * @return the cross section
   */
  public CrossSection crossSection(double precision) {
    if (!(precision >= Run.FINEST_PRECISION && precision < 1)) {
      throw new CortadoException(
          "the precision is a relative error from 1e-7 to below 1, such as 0.002, not "
              + precision);
    }
    Summary summary = translating(() -> run().integrate(precision, Optional.empty()));
    return new CrossSection(summary.crossSection(), summary.error());
  }

  /**
   * Hands over the card's number of events as they are made, in constant memory. The weights are
   * normalised before the first event, so their mean equals the cross section only within its
   * error.
   *
   * @param consumer gets each event in turn, on the calling thread
   * @return what the run has found
   */
  public Result generate(Consumer<? super LheEvent> consumer) {
    Objects.requireNonNull(consumer);
    return new Result(
        translating(
            () -> run().stream(event -> CortadoException.calling(() -> consumer.accept(event)))));
  }

  /**
   * Writes the card's number of events, whose mean weight is exactly the cross section, and a
   * Pythia command file beside them. The event file gets its name only once it is complete.
   *
   * @param file ends in .lhe, .lhe.gz or .lhe.xz
   * @param overwrite whether existing files may be replaced
   * @return what the run has found
   */
  public Result write(Path file, boolean overwrite) {
    EventOutput output =
        new EventOutput(Optional.of(file), OutputStream.nullOutputStream(), overwrite, false);
    return new Result(translating(() -> run().generate(output)));
  }

  private Run run() {
    return new Run(card, threads, progress, Persistence.withoutCheckpoints(grid));
  }

  /** Collects cards and settings. A later one overrides an earlier one. Not thread-safe. */
  public static final class Builder {
    private final CardBuilder card = new CardBuilder();
    private final Hooks hooks = new Hooks();
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Path grid;
    private Consumer<String> warnings =
        message -> System.getLogger("org.cortado").log(System.Logger.Level.WARNING, message);

    private Builder() {}

    /**
     * Reads a run card.
     *
     * @param file the run card, in YAML
     * @return this builder
     */
    public Builder card(Path file) {
      translating(() -> card.file(file));
      return this;
    }

    /**
     * Takes a run card from text.
     *
     * @param yaml the card
     * @return this builder
     */
    public Builder cardText(String yaml) {
      translating(() -> card.text(yaml, "the card"));
      return this;
    }

    /**
     * Sets any key of the card, as {@code --set} does.
     *
     * @param key the dotted name, such as {@code model.mass.t}
     * @param value the value in YAML, such as {@code 173} or {@code [pt(j) > 30]}
     * @return this builder
     */
    public Builder set(String key, String value) {
      translating(() -> card.set("set()", key, value));
      return this;
    }

    /**
     * Sets the processes to generate.
     *
     * @param processes one or more, such as {@code p p > e+ ve 2j}
     * @return this builder
     */
    public Builder process(String... processes) {
      translating(() -> card.option("process()", "process", List.of(processes)));
      return this;
    }

    /**
     * Sets the number of events.
     *
     * @param events 1 or more; the default is 10000
     * @return this builder
     */
    public Builder events(long events) {
      card.option("events()", "events", List.of(String.valueOf(events)));
      return this;
    }

    /**
     * Sets the random seed.
     *
     * @param seed 0 or more; the default is 1
     * @return this builder
     */
    public Builder seed(long seed) {
      card.option("seed()", "seed", List.of(String.valueOf(seed)));
      return this;
    }

    /**
     * Sets the number of threads.
     *
     * @param count 1 to 4096; the default is the number of cores
     * @return this builder
     */
    public Builder threads(int count) {
      if (count < 1 || count > Run.MAX_THREADS) {
        throw new CortadoException("threads() takes 1 to " + Run.MAX_THREADS + ", not " + count);
      }
      threads = count;
      return this;
    }

    /**
     * Makes runs start from a saved adaptation, as {@code --grid} does.
     *
     * @param file is read if it exists, and else written by the first run
     * @return this builder
     */
    public Builder grid(Path file) {
      grid = Objects.requireNonNull(file);
      return this;
    }

    /**
     * Says where warnings go. By default that is the {@link System.Logger} {@code org.cortado}.
     *
     * @param listener may be called on any thread
     * @return this builder
     */
    public Builder warnings(Consumer<String> listener) {
      warnings = Objects.requireNonNull(listener);
      return this;
    }

    /**
     * Adds a cut to the card's cuts. The card's cuts alone must make the cross section finite, and
     * only they narrow the phase space that is sampled, so write a cut in the card where possible.
     *
     * @param name stands for the code in the card, in event files and in grids
     * @param test gets the outgoing particles of a point that has passed the card's cuts, the
     *     highest pT first. It must depend on nothing else, and is called on many threads at once
     * @return this builder
     */
    public Builder cut(String name, Predicate<List<Particle>> test) {
      hooks.addCut(name, Objects.requireNonNull(test));
      return this;
    }

    /**
     * Sets the scale of α_s and of the PDFs, in place of the card's.
     *
     * @param name stands for the code in the card, in event files and in grids
     * @param scale is called in the same way as a {@link #cut}, and returns a positive scale in GeV
     * @return this builder
     */
    public Builder scale(String name, ToDoubleFunction<List<Particle>> scale) {
      return renormalisationScale(name, scale).factorisationScale(name, scale);
    }

    /**
     * Sets the scale of α_s alone.
     *
     * @param name stands for the code in the card, in event files and in grids
     * @param scale is called in the same way as a {@link #cut}, and returns a positive scale in GeV
     * @return this builder
     */
    public Builder renormalisationScale(String name, ToDoubleFunction<List<Particle>> scale) {
      hooks.renormalisation = new Hooks.Named(name, Objects.requireNonNull(scale));
      return this;
    }

    /**
     * Sets the scale of the PDFs alone.
     *
     * @param name stands for the code in the card, in event files and in grids
     * @param scale is called in the same way as a {@link #cut}, and returns a positive scale in GeV
     * @return this builder
     */
    public Builder factorisationScale(String name, ToDoubleFunction<List<Particle>> scale) {
      hooks.factorisation = new Hooks.Named(name, Objects.requireNonNull(scale));
      return this;
    }

    /**
     * Shows every quark that {@code j} holds as a gluon, 21, to cuts and scales in Java; the events
     * keep their flavours. Subprocesses can then share amplitudes, which saves much time with jets.
     *
     * @return this builder
     */
    public Builder hideJetFlavours() {
      hooks.hidesJetFlavours = true;
      return this;
    }

    /**
     * Checks the card and builds the generator. A mistake that only a run can find, such as a
     * missing PDF set, is reported by the first run.
     *
     * @return a generator, which later changes to this builder do not affect
     */
    public Generator build() {
      RunCard resolved = translating(() -> hooks.applyTo(card.build(warnings)));
      return new Generator(
          resolved, threads, Optional.ofNullable(grid), Progress.ofWarnings(warnings));
    }

    /**
     * Plans the amplitude of the card's process, which must name definite particles. It needs no
     * energy. Unless {@code alpha_s} is a number, the coupling runs with the scale at each point.
     *
     * @return the matrix element
     */
    public MatrixElement matrixElement() {
      return translating(
          () -> {
            RunCard resolved = hooks.applyTo(card.buildWithoutCollider(warnings));
            return new MatrixElement(
                new MatrixElementCalculator(resolved, Progress.ofWarnings(warnings)));
          });
    }
  }
}
