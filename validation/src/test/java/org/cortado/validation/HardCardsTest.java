package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cortado.validation.Checks.assertAgree;
import static org.cortado.validation.Checks.checked;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.Run;
import org.cortado.generator.summary.NamedCrossSection;
import org.cortado.generator.summary.Summary;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.ReadSample;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cards whose poles, peaks or tails a generator gets wrong without noticing. */
class HardCardsTest {
  private static final double ALPHA = 1 / 137.036;
  private static final double ELECTRON = 0.000511;
  private static final double MUON = 0.105658;

  private static RunCard qed(String process, double energy, String cuts) {
    return RunCard.parse(
        "{process: %s, energy: %s, cuts: [%s], model: {alpha_inverse: 137.036, mass: {e: %s, mu: %s}}}"
            .formatted(process, energy, cuts, ELECTRON, MUON));
  }

  private static Summary sound(RunCard card, double precision) {
    Summary summary = new Run(card, 2, Progress.SILENT).integrate(precision, Optional.empty());
    assertThat(summary.warnings()).isEmpty();
    return summary;
  }

  private static void assertGives(RunCard card, double precision, Measurement pb, double visible) {
    assertAgree("integrated", Measurement.of(sound(card, precision)), pb, visible * pb.value());
  }

  /** Single bremsstrahlung off both beams, to its leading logarithm and constant. */
  @ParameterizedTest
  @CsvSource({"91.2, 0.01", "1.02, 0.1", "3000, 0.01"})
  void radiativeBhabhaScattering(double energy, double least) {
    double sum = 0;
    int steps = 1000;
    for (int i = 0; i < steps; i++) {
      double y = Math.pow(least, (i + 0.5) / steps);
      double logarithm = Math.log(Math.pow(energy / ELECTRON, 2) * (1 - y) / y) - 0.5;
      sum += (4.0 / 3 * (1 - y) + y * y) * logarithm * -Math.log(least) / steps;
    }
    double pb = 8 * Math.pow(ALPHA, 3) / (ELECTRON * ELECTRON) * sum * Checks.PICOBARN;
    RunCard card = qed("e- e+ > e- e+ a", energy, "e(a) > " + least * energy / 2);
    assertGives(card, 0.007, Measurement.exact(pb), 0.03);
  }

  /**
   * Equivalent photons (Budnev et al., Phys. Rep. 15 (1975) 181). Their virtuality ends at 0.3266
   * W^2, which gives Bethe and Heitler's constant for pair production; with a fixed end that does
   * so too, the estimate is 1.8% higher, and that is taken as its error.
   */
  @Test
  void muonPairsFromTwoPhotons() {
    double s = 200 * 200;
    int steps = 200;
    double sum = 0;
    for (int i = 0; i < steps; i++) {
      double place = (i + 0.5) / steps;
      double r = Math.exp(-13 * place * place);
      double w2 = 4 * MUON * MUON / r;
      double beta = Math.sqrt(1 - r);
      double pair = (1 + r - r * r / 2) * Math.log((1 + beta) / (1 - beta)) - beta * (1 + r);
      double range = Math.log(s / w2);
      for (int k = 0; k < steps; k++) {
        double x = Math.exp(-range * (k + 0.5) / steps);
        double fluxes = flux(x, 0.3266 * w2) * flux(w2 / (s * x), 0.3266 * w2);
        sum += 4 * Math.PI * ALPHA * ALPHA / w2 * pair * fluxes * range * 26 * place;
      }
    }
    double pb = sum / (steps * steps) * Checks.PICOBARN;
    ReadSample sample = checked(Runs.with(qed("e- e+ > e- e+ mu+ mu-", 200, ""), "events=1000"));
    assertThat(sample.summary().warnings()).isEmpty();
    assertAgree("generated", sample.crossSection(), new Measurement(pb, 0.018 * pb), 0.1 * pb);
  }

  /** The number of equivalent photons in an electron per unit of ln x. */
  private static double flux(double x, double most) {
    double least = Math.pow(ELECTRON * x, 2) / (1 - x);
    double logarithm = (1 + (1 - x) * (1 - x)) * Math.log(most / least);
    return most > least
        ? ALPHA / (2 * Math.PI) * (logarithm - 2 * (1 - x) * (1 - least / most))
        : 0;
  }

  /**
   * The references are Dirac's formula for annihilation, and Klein and Nishina's for Compton
   * scattering.
   */
  @ParameterizedTest
  @CsvSource({"e- e+ > a a, 3000, -1", "e- a > e- a, 500, 0.5"})
  void twoBodiesWithNoCuts(String process, double energy, double constant) {
    double logarithm = 2 * Math.log(energy / ELECTRON) + constant;
    double pb = 2 * Math.PI * Math.pow(ALPHA / energy, 2) * logarithm * Checks.PICOBARN;
    RunCard card = qed(process, energy, "");
    assertGives(card, 4e-4, Measurement.exact(pb), 0.002);
    assertAgree("generated", checked(Runs.with(card, "events=500")).crossSection(), pb, 0.005 * pb);
  }

  /** A decay's cross section goes as 1 / width, whichever map draws its mass. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{process: 'e- e+ > z h, h > b b~', energy: 240}",
        "{process: e- e+ > z b b~, energy: 240}",
        "{process: 'u u~ > z h, h > b b~'}",
        "{process: 'u u~ > z h, h > b b~', integrator: rpg}"
      })
  void tinyWidths(String yaml) {
    RunCard card = RunCard.parse(yaml, "flavours=4", "events=200");
    Measurement wide = Measurement.of(sound(Runs.with(card, "model.width.h=1e-9"), 0.002));
    ReadSample narrow = checked(Runs.with(card, "model.width.h=1e-25", "seed=2"));
    assertAgree("1e-25 GeV", narrow.crossSection(), wide.times(1e16), 0.02e16 * wide.value());
  }

  @Test
  void aNarrowPeakAtTheBeamEnergy() {
    RunCard card =
        RunCard.parse("{process: e- e+ > z > mu- mu+, energy: 91.188, model.width_scheme: fixed}");
    Measurement wide = Measurement.of(sound(Runs.with(card, "model.width.z=1e-3"), 0.001));
    assertGives(Runs.with(card, "model.width.z=1e-20"), 0.001, wide.times(1e34), 0.01);
  }

  /** Each of the nine groups of decays has its branching ratio, however rough its first map is. */
  @Test
  void noGroupIsStarved() {
    RunCard card =
        RunCard.parse(
            """
            process: g g > t t~ t t~ / h, t > b l+ vl, t~ > b~ l- vl~
            particles: {l+: [e+, ta+], l-: [e-, ta-]}
            cuts: []
            scale: 350
            """);
    double undecayed = sound(Runs.with(card, "process=g g > t t~ t t~ / h"), 0.005).crossSection();
    List<NamedCrossSection> parts = sound(card, 0.02).crossSections().subprocesses();
    assertThat(parts).hasSize(9);
    for (NamedCrossSection part : parts) {
      double orders = ways(part.name(), "e+", "ta+") * ways(part.name(), "e-", "ta-");
      double pb = orders * undecayed / Math.pow(9, 4);
      // Each of the four tops is off its shell by about its width over its mass.
      assertAgree(
          part.name(),
          new Measurement(part.crossSection(), part.error()),
          new Measurement(pb, 0.02 * pb),
          0.5 * pb);
    }
  }

  private static int ways(String name, String one, String other) {
    return name.contains(one) && name.contains(other) ? 2 : 1;
  }

  /**
   * A Higgs boson gives a fifth of this rate, in several ways. A short adaptation that drops one of
   * them loses 6%, as choices that adapt too fast do with these seeds.
   */
  @Test
  void aSmallSampleKeepsEveryWayToANarrowPeak(@TempDir Path directory) {
    RunCard card =
        RunCard.parse(
            """
            process: p p~ > z ta+ ta- ve ve~
            energy: 13000
            flavours: 4
            model: {mass: {t: 213, h: 125.2}}
            scale: {renormalisation: ht + 10, factorisation: ht / 2 + 10}
            cuts: ["mass(ta+, ta-) > 16.2", "81.1 < pt(ta+1) < 122"]
            events: 100
            """);
    Measurement precise = Runs.crossSection(Runs.with(card, "seed=5"), 0.005);
    for (int seed : List.of(14, 26, 29)) {
      Summary small = Runs.write(Runs.with(card, "seed=" + seed), directory.resolve(seed + ".lhe"));
      assertAgree("seed " + seed, Measurement.of(small), precise, 0.1 * precise.value());
    }
  }
}
