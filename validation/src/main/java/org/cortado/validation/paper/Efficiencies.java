package org.cortado.validation.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.summary.Summary;
import org.cortado.lhe.Finding;
import org.cortado.validation.results.ResultTable;
import org.cortado.validation.sample.Runs;

/** Unweighted samples: their efficiency, and whether their files pass the checker. */
final class Efficiencies implements PaperPart {
  /** The budget for which the published file's numbers of events are meant. */
  private static final double USUAL_SECONDS = 600;

  @Override
  public String name() {
    return "efficiencies";
  }

  @Override
  public List<String> columns() {
    return List.of("Events", "Trials", "Pass cuts", "Efficiency", "Comix", "Ratio", "Overweight");
  }

  @Override
  public List<Row> rows() {
    return PaperRow.published("efficiencies.csv").stream()
        .map(
            cells ->
                new Row(
                    ResultTable.cell(cells, "process")
                        + ": ε = "
                        + ResultTable.cell(cells, "epsilon"),
                    (int) ResultTable.number(cells, "jets"),
                    budget -> compute(cells, budget)))
        .toList();
  }

  private static List<String> compute(Map<String, String> cells, Budget budget) {
    if (ResultTable.cell(cells, "events").isEmpty()) {
      return List.of("", "", "", "", ResultTable.cell(cells, "comix"), "", "", "not run");
    }
    long events =
        (long)
            Math.ceil(
                ResultTable.number(cells, "events") * budget.time().toSeconds() / USUAL_SECONDS);
    RunCard card =
        Runs.mc4lhc(
            ResultTable.cell(cells, "process"),
            "events=" + events,
            "seed=" + budget.seed(),
            "unweighting.epsilon=" + ResultTable.cell(cells, "epsilon"));
    List<Finding> findings = new ArrayList<>();
    Summary run = Runs.checked(card, findings::add, (summary, file) -> summary);
    boolean published = !ResultTable.cell(cells, "comix").isEmpty();
    // With fewer than 1 / epsilon events, one weight at the maximum is more than epsilon of their
    // sum.
    boolean enough = events * ResultTable.number(cells, "epsilon") >= 0.999;
    return List.of(
        String.valueOf(run.counts().events()),
        ResultTable.digits((double) run.counts().trials(), 2),
        ResultTable.fixed((double) run.counts().trials() / run.counts().rawTrials(), 2),
        ResultTable.digits(run.counts().efficiency(), 2),
        ResultTable.cell(cells, "comix"),
        published
            ? ResultTable.fixed(run.counts().efficiency() / ResultTable.number(cells, "comix"), 1)
            : "",
        ResultTable.digits(run.counts().overweightFraction(), 2),
        !findings.isEmpty() ? WRONG : enough ? "measured" : "too few trials");
  }
}
