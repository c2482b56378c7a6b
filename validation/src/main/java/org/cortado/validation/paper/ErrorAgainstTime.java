package org.cortado.validation.paper;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.Run;
import org.cortado.validation.results.ResultTable;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.Runs;

/** The error of gluon cross sections against CPU time, for each integrator. */
final class ErrorAgainstTime implements PaperPart {
  private static final String CURVE = "Curve (s and %)";
  private static final String CUTS = "cuts=['kt(j, d = 1) > 20']";
  private static final int FEWEST = 4;
  private static final int MOST = 9;

  /** Each curve takes the time budget divided by this. */
  private static final int SHARES = 20;

  /** A way to integrate, and the most gluons for which it is affordable. */
  private record TimedIntegrator(String name, int most, List<String> settings) {}

  private static final List<TimedIntegrator> METHODS =
      List.of(
          new TimedIntegrator("CSI with summed helicities", 8, List.of("helicities=sum")),
          new TimedIntegrator("CSI with sampled helicities", MOST, List.of("helicities=sample")),
          new TimedIntegrator(
              "HAAG on summed colours",
              6,
              List.of("csi_map=haag", "colours=sum", "helicities=sum", "unweighting.staged=false")),
          new TimedIntegrator("RPG", MOST, List.of("integrator=rpg", "helicities=sample")),
          new TimedIntegrator("RAMBO", MOST, List.of("integrator=rambo", "helicities=sample")));

  /** Notes the error that a run reports, each time its CPU time has grown by a tenth. */
  private static final class Recorder implements Progress {
    private final double start = Runs.cpuSeconds();
    private final List<String> points = new ArrayList<>();
    private double last;

    @Override
    public void estimate(double crossSection, double error) {
      double now = Runs.cpuSeconds() - start;
      if (now > 1.1 * last && crossSection > 0) {
        last = now;
        points.add(
            ResultTable.digits(now, 3) + ":" + ResultTable.digits(100 * error / crossSection, 2));
      }
    }
  }

  @Override
  public String name() {
    return "convergence";
  }

  @Override
  public List<String> columns() {
    return List.of("Cortado (pb)", "Error (%)", CURVE);
  }

  @Override
  public List<Row> rows() {
    return IntStream.rangeClosed(FEWEST, MOST)
        .boxed()
        .flatMap(
            gluons ->
                METHODS.stream()
                    .filter(method -> gluons <= method.most())
                    .map(
                        method ->
                            new Row(
                                name(gluons, method),
                                gluons,
                                budget -> compute(gluons, method, budget))))
        .toList();
  }

  private static String name(int gluons, TimedIntegrator method) {
    return "g g > " + gluons + "g: " + method.name();
  }

  private static List<String> compute(int gluons, TimedIntegrator method, Budget budget) {
    RunCard card =
        Runs.with(
            Runs.mc4lhc("g g > " + gluons + "g", CUTS, "seed=" + budget.seed()),
            method.settings().toArray(String[]::new));
    Recorder recorder = new Recorder();
    Measurement result =
        Measurement.of(
            new Run(card, 1, recorder)
                .integrate(1e-6, Optional.of(budget.time().dividedBy(SHARES))));
    return List.of(
        ResultTable.digits(result.value(), 4),
        ResultTable.digits(100 * result.relativeError(), 2),
        String.join(" ", recorder.points),
        "measured");
  }

  @Override
  public void draw(List<Map<String, String>> stored, Path folder) throws IOException {
    Map<String, String> curves = new HashMap<>();
    stored.forEach(
        row -> curves.put(ResultTable.cell(row, PaperCommand.NAME), ResultTable.cell(row, CURVE)));
    CurvePanels panels =
        new CurvePanels(
            METHODS.stream().map(TimedIntegrator::name).toList(), "CPU time (s)", "Error (%)");
    for (int gluons = FEWEST; gluons <= MOST; gluons++) {
      int count = gluons;
      panels.add(
          "gg → " + gluons + "g",
          METHODS.stream().map(method -> curves.getOrDefault(name(count, method), "")).toList());
    }
    panels.write(folder.resolve(name() + ".png"));
  }
}
