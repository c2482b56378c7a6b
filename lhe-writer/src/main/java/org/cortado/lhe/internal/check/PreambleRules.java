package org.cortado.lhe.internal.check;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.WeightGroup;
import org.cortado.lhe.internal.read.Preamble;

/** Checks the format's version, the numbers of {@code <init>} and the declared weights. */
public final class PreambleRules {
  private static final Pattern SCALE_FACTORS =
      Pattern.compile(
          "(?i)muR=\\s*(\\d\\.?\\d*(?:e[-+]?\\d+)?)\\s+muF=\\s*(\\d\\.?\\d*(?:e[-+]?\\d+)?)");
  private static final double[] FACTORS = {1, 2, 0.5};

  private final Findings findings;

  public PreambleRules(Findings findings) {
    this.findings = findings;
  }

  public void check(Preamble preamble) {
    findings.at(0, 1);
    if (!preamble.version().matches("[123](\\.\\d+)?")) {
      findings.fault("version", "the version is '" + preamble.version() + "', not 1.0, 2.0 or 3.0");
    }
    findings.at(0, preamble.initBlock().line());
    check(preamble.init());
    findings.at(0, 0);
    Set<String> ids = new HashSet<>();
    for (WeightGroup group : preamble.header().weightGroups()) {
      for (WeightGroup.Weight weight : group.weights()) {
        if (!ids.add(weight.id())) {
          findings.fault(
              "weight declared twice", "<initrwgt> declares the id '" + weight.id() + "' twice");
        }
        check(weight);
      }
    }
  }

  private void check(LheInit init) {
    if (init.first().energy() <= 0 || init.second().energy() <= 0) {
      findings.fault("beam energy", "a beam's energy is not positive");
    }
    if (init.strategy() == 0 || init.strategy() < -4 || init.strategy() > 4) {
      findings.fault("strategy", "IDWTUP is " + init.strategy() + ", not 1 to 4 of either sign");
    }
    if (init.processes().isEmpty()) {
      findings.fault("no process", "NPRUP declares no process");
    } else if (!WeightRules.statesCrossSection(init)) {
      findings.warn("cross section", "XSECUP is not positive, yet CMSSW normalises with it");
    }
    if (init.processes().size() > 1 && Math.abs(init.strategy()) == 4) {
      findings.warn(
          "several processes",
          "under IDWTUP 4, Herwig adds up the mean weights of the "
              + init.processes().size()
              + " processes");
    }
    Set<Integer> ids = new HashSet<>();
    for (LheInit.ProcessInfo process : init.processes()) {
      if (!ids.add(process.id())) {
        findings.fault("process declared twice", "LPRUP " + process.id() + " is declared twice");
      }
      if (process.error() < 0) {
        findings.warn("negative error", "XERRUP of process " + process.id() + " is negative");
      }
    }
  }

  private void check(WeightGroup.Weight weight) {
    if (!weight.id().matches("\\d+")) {
      findings.warn("weight id", "Delphes and CMSSW need integer ids, not '" + weight.id() + "'");
    }
    Matcher factors = SCALE_FACTORS.matcher(weight.description());
    if (weight.id().matches("100[1-9]") && factors.find()) {
      int index = Integer.parseInt(weight.id()) - 1001;
      double muR = FACTORS[index / 3];
      double muF = FACTORS[index % 3];
      if (Double.parseDouble(factors.group(1)) != muR
          || Double.parseDouble(factors.group(2)) != muF) {
        findings.warn(
            "scale order",
            "Pythia takes weight "
                + weight.id()
                + " for muR="
                + muR
                + " muF="
                + muF
                + ", but it is "
                + weight.description());
      }
    }
  }
}
