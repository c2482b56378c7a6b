package org.cortado.lhe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cortado.lhe.internal.check.EventRules;
import org.cortado.lhe.internal.check.Findings;
import org.cortado.lhe.internal.check.LayoutRules;
import org.cortado.lhe.internal.check.MomentumHashes;
import org.cortado.lhe.internal.check.NewParticleRules;
import org.cortado.lhe.internal.check.PreambleRules;
import org.cortado.lhe.internal.check.WeightRules;
import org.cortado.lhe.internal.read.BlockScanner;
import org.cortado.lhe.internal.read.EventParser;
import org.cortado.lhe.internal.read.ParsedEvent;
import org.cortado.lhe.internal.read.Preamble;
import org.cortado.lhe.internal.text.Block;
import org.cortado.lhe.internal.text.Malformed;

/** Checks any Les Houches file of version 1 to 3, in one pass and in bounded memory. */
public final class LheChecker {

  /** What a check counted. A file passes if it has no faults. */
  public record Result(long events, long faults, long warnings) {}

  private LheChecker() {}

  /**
   * Checks the particles of one event as {@link #check(Path, Consumer)} would in a file with these
   * beams. Weights are not judged, since their rules need the whole sample.
   *
   * @param listener gets each finding, with 0 for its event and its line
   */
  public static void check(
      LheEvent event, LheInit.Beam first, LheInit.Beam second, Consumer<Finding> listener) {
    new EventRules(new Findings(listener), first, second).check(event);
  }

  /**
   * Checks a file, going on after a fault wherever it can.
   *
   * @param listener gets each finding as it is made
   * @throws LheException if there is no such file; whatever is wrong inside one is a finding
   */
  public static Result check(Path path, Consumer<Finding> listener) {
    Findings findings = new Findings(listener);
    long events = 0;
    try (BlockScanner scanner = BlockScanner.open(path)) {
      List<Malformed> runElementErrors = new ArrayList<>();
      Preamble preamble = Preamble.read(scanner, runElementErrors::add);
      LayoutRules layout = new LayoutRules(findings);
      layout.checkOpening(preamble, scanner.charset());
      // After a fault, these errors would only repeat the broken XML that was just reported.
      if (findings.faults() == 0) {
        runElementErrors.forEach(e -> findings.at(0, e.line()).fault("header", e.getMessage()));
      }
      scanner.onTextBetweenEvents(layout::checkBetweenEvents);
      new PreambleRules(findings).check(preamble);
      EventRules physics =
          new EventRules(findings, preamble.init().first(), preamble.init().second());
      WeightRules weights = new WeightRules(findings, preamble);
      NewParticleRules newParticles =
          new NewParticleRules(findings, preamble.header().newParticles());
      MomentumHashes momenta = new MomentumHashes();
      EventParser parser = new EventParser();
      for (Block block = scanner.nextEvent(); block != null; block = scanner.nextEvent()) {
        findings.at(++events, block.line());
        try {
          ParsedEvent parsed = parser.parse(block);
          layout.checkEvent(block);
          physics.check(parsed.event());
          physics.checkStrayScales(parsed.strayScales(), parsed.event().particles());
          newParticles.check(parsed.event());
          weights.check(parsed);
          // The counter-events of a group may share their momenta.
          if (!layout.hasEventGroups() && momenta.repeats(parsed.event())) {
            findings.fault(
                "repeated event",
                "an earlier event has the same momenta; were two runs given one seed?");
          }
        } catch (Malformed e) {
          findings.at(events, e.line()).fault("syntax", e.getMessage());
        }
      }
      findings.at(0, 0);
      weights.checkSample(events);
    } catch (Malformed e) {
      findings
          .at(0, e.line())
          .fault("structure", e.getMessage() + (events > 0 ? " (after event " + events + ")" : ""));
    }
    return new Result(events, findings.faults(), findings.warnings());
  }
}
