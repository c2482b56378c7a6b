package org.cortado.lhe.internal.check;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.internal.read.CardKeys;
import org.cortado.lhe.internal.read.ParsedEvent;
import org.cortado.lhe.internal.read.Preamble;

/**
 * Checks that the weights mean what IDWTUP says, and that each event has the variations that the
 * header declares.
 */
public final class WeightRules {
  /** The sums of some weights and of their squares. */
  private static final class Moments {
    double sum;
    double sumOfSquares;

    void add(double weight) {
      sum += weight;
      sumOfSquares += weight * weight;
    }
  }

  private final Findings findings;
  private final LheInit init;
  private final String card;
  private final List<String> declared;
  private final Map<Integer, LheInit.ProcessInfo> processes = new HashMap<>();
  private final Moments all = new Moments();
  private final Map<Integer, Moments> byProcess = new HashMap<>();
  private long count;
  private double firstMagnitude;

  public WeightRules(Findings findings, Preamble preamble) {
    this.findings = findings;
    init = preamble.init();
    card = preamble.header().card();
    declared = preamble.header().weightIds();
    init.processes().forEach(process -> processes.put(process.id(), process));
  }

  public void check(ParsedEvent parsed) {
    double weight = parsed.event().weight();
    double magnitude = Math.abs(weight);
    firstMagnitude = firstMagnitude == 0 ? magnitude : firstMagnitude;
    count++;
    all.add(weight);
    if (weight == 0) {
      findings.warn("zero weight", "the weight is 0, and Pythia divides by it");
    } else if (weight < 0 && init.strategy() > 0) {
      findings.fault("negative weight", "the weight is negative, but IDWTUP is positive");
    }
    boolean unweighted = Math.abs(init.strategy()) == 3;
    if (unweighted && Math.abs(magnitude - firstMagnitude) > 1e-4 * firstMagnitude) {
      findings.fault(
          "unequal weights",
          "the weight is "
              + Findings.brief(weight)
              + " after "
              + Findings.brief(firstMagnitude)
              + ", but under IDWTUP 3 showers take all weights for equal");
    }
    LheInit.ProcessInfo process = processes.get(parsed.event().processId());
    if (process == null) {
      findings.fault(
          "process", "IDPRUP " + parsed.event().processId() + " is not declared in <init>");
    } else if (!unweighted && magnitude > Math.abs(process.maxWeight()) * (1 + 1e-4)) {
      findings.warn(
          "above the maximum",
          "the weight "
              + Findings.brief(weight)
              + " is above XMAXUP, "
              + Findings.brief(process.maxWeight()));
    }
    if (process != null) {
      byProcess.computeIfAbsent(process.id(), id -> new Moments()).add(weight);
    }
    checkVariations(parsed.ids(), parsed.event().variations().size());
  }

  private void checkVariations(List<String> ids, int values) {
    if (ids.isEmpty()) {
      // A bare list may also belong to <weightinfo> tags, so it is judged only against <initrwgt>.
      if (!declared.isEmpty() && values != declared.size()) {
        findings.fault(
            "variations",
            "the event has "
                + values
                + " of the "
                + declared.size()
                + " variation weights in <initrwgt>");
      }
    } else if (!ids.equals(declared)) {
      Set<String> missing = new LinkedHashSet<>(declared);
      for (String id : ids) {
        if (!missing.remove(id)) {
          findings.fault(
              "variations",
              "the weight '"
                  + id
                  + (declared.contains(id)
                      ? "' is given twice"
                      : "' is not declared in <initrwgt>"));
          return;
        }
      }
      if (missing.isEmpty()) {
        findings.warn(
            "variation order",
            "the weights are not in the header's order, which Pythia and CMSSW assume");
      } else {
        findings.fault(
            "variations",
            "the weight '" + missing.iterator().next() + "' of <initrwgt> is missing");
      }
    }
  }

  /** Judges the file as a whole, given its number of events, malformed ones included. */
  public void checkSample(long events) {
    if (events == 0) {
      findings.fault("no events", "the file has no events");
      return;
    }
    String asked = new CardKeys(card).value("events");
    if (asked.matches("\\d+") && !asked.equals(Long.toString(events))) {
      findings.warn(
          "event count", "the card asks for " + asked + " events, but the file has " + events);
    }
    if (Math.abs(init.strategy()) == 4 && statesCrossSection(init) && count == events) {
      checkMeans();
    }
  }

  /**
   * An interference's cross section may be negative. POWHEG's -1 for an unknown one has no positive
   * error.
   */
  static boolean statesCrossSection(LheInit init) {
    return init.crossSection() > 0
        || (init.strategy() == -4
            && init.processes().stream().anyMatch(process -> process.error() > 0));
  }

  private void checkMeans() {
    double crossSection = init.crossSection();
    if (misses(all, crossSection, init.error())) {
      boolean summed = Math.abs(all.sum / crossSection - 1) < 0.01;
      findings.fault(
          "normalisation",
          "under IDWTUP 4 the mean weight is the cross section, but it is "
              + Findings.brief(all.sum / count)
              + " pb and XSECUP is "
              + Findings.brief(crossSection)
              + (summed ? "; these weights add up to it instead" : ""));
      return;
    }
    for (LheInit.ProcessInfo process : init.processes()) {
      Moments own = byProcess.getOrDefault(process.id(), new Moments());
      if (misses(own, process.crossSection(), process.error())) {
        findings.fault(
            "share of a process",
            "the events of process "
                + process.id()
                + " make up "
                + Findings.brief(own.sum / count)
                + " pb, but its XSECUP is "
                + Findings.brief(process.crossSection()));
      }
    }
  }

  /** Whether some weights, as a share of all events, are too far from their cross section. */
  private boolean misses(Moments weights, double crossSection, double error) {
    double mean = weights.sum / count;
    double largest =
        init.processes().stream().mapToDouble(p -> Math.abs(p.maxWeight())).max().orElse(0);
    // A short sample may not show its spread, so the variance is at least the largest that XMAXUP
    // allows: sigma (w_max - sigma), or w_max^2 - sigma^2 with negative weights.
    double largestVariance =
        (init.strategy() < 0 ? largest : crossSection) * largest - crossSection * crossSection;
    double variance =
        Math.max(0, Math.max(weights.sumOfSquares / count - mean * mean, largestVariance)) / count;
    double off = Math.abs(mean - crossSection);
    // Five standard deviations keep false alarms rare, and 0.1% allows for a rounded XSECUP.
    return off > 5 * Math.sqrt(variance + error * error) + 1e-3 * Math.abs(crossSection);
  }
}
