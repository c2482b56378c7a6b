package org.cortado.generator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cortado.generator.cli.Invocation;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A result that cannot be trusted is mended, or says so wherever a user may look. */
class DoubtsTest {
  /** Flat phase space all but misses the pole of Bhabha scattering. */
  private static final String ROUGH_MAP =
      """
      process: e- e+ > e- e+
      energy: 10
      cuts: [abs(eta(l)) < 9]
      integrator: rambo
      events: 300
      """;

  @TempDir Path folder;

  private Invocation run(String command, String card, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("card.yaml"), card);
    Stream<Object> start = Stream.of(command, file, "--json", folder.resolve("summary.json"));
    return Invocation.of(Stream.concat(start, Stream.of(options)).toArray());
  }

  private String summary() throws IOException {
    return Files.readString(folder.resolve("summary.json"));
  }

  private List<LheEvent> events(String card) throws IOException {
    run("generate", card, "-o", folder.resolve("a.lhe"), "--force").succeeded();
    try (LheReader reader = LheReader.open(folder.resolve("a.lhe"))) {
      return Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
    }
  }

  @Test
  void aSoundRunHasNoWarnings() throws IOException {
    events("process: u u~ > t t~\nevents: 100");
    assertThat(summary()).contains("\"warnings\": []");
    assertThat(folder.resolve("a.lhe")).content().doesNotContain("<warnings");
  }

  @Test
  void aHeavyTailIsNamedOnStderrInTheHeaderInTheSummaryAndAfterAMerge() throws IOException {
    String card = ROUGH_MAP + "unweighting: off";
    String words = "The error may be too small";
    Path file = folder.resolve("a.lhe");
    assertThat(run("generate", card, "-o", file).succeeded().err())
        .contains("warning: " + words, "e- e+ > e- e+");
    assertThat(summary()).contains(words);
    Path merged = folder.resolve("merged.lhe");
    Invocation.of("merge", file, "-o", merged).succeeded();
    try (LheReader reader = LheReader.open(merged)) {
      assertThat(reader.header().warnings()).anyMatch(text -> text.startsWith(words));
    }
  }

  @Test
  void aLooseGoalIsNotMetByAnErrorInDoubt() throws IOException {
    assertThat(run("integrate", ROUGH_MAP, "--precision", "90%").succeeded().err())
        .contains("The error may be too small");
  }

  @Test
  void diagramsThatCancelBeyondTheirDigitsAreRefused() throws IOException {
    run(
            "integrate",
            "process: e- e+ > z z w+ w-\nenergy: 1e7\ncuts: [pt(z) > 1e6, pt(w+) > 1e6, pt(w-) > 1e6]",
            "--precision",
            "50%")
        .refused("Rounding", "e- e+ > z z w+ w-");
  }

  @Test
  void aPoleBeyondEvenExtendedPrecisionIsRefused() throws IOException {
    String card =
        "process: e- e+ > e- e+ a\nenergy: 10000\ncuts: [e(a) > 0.5]\nmodel.mass.e: 0.000511";
    run("integrate", card, "--precision", "50%").refused("Rounding");
  }

  @Test
  void aConstantFactorInTheBiasChangesNothing() throws IOException {
    String card = "process: u u~ > t t~\nevents: 50\nbias: ";
    double plain = meanWeight(events(card + "pt(t)"));
    for (String factor : List.of("1e-170", "1e200")) {
      // Each run has an error of 0.3%.
      assertThat(meanWeight(events(card + factor + " * pt(t)")))
          .isCloseTo(plain, within(0.017 * plain));
    }
  }

  private static double meanWeight(List<LheEvent> events) {
    return events.stream().mapToDouble(LheEvent::weight).average().orElseThrow();
  }

  @Test
  void aSteeplyFallingBiasRuns() throws IOException {
    assertThat(events("process: u u~ > g g\nevents: 50\nbias: exp(-pt(j1)/20)")).hasSize(50);
  }

  @Test
  void equalWeightsAreNotDoubted() throws IOException {
    run(
            "integrate",
            "process: mu- mu+ > h > b b~\nenergy: 125\nflavours: 4\ncuts: []\nmodel.mass.mu: 0.2\nintegrator: rambo")
        .succeeded();
    assertThat(summary()).contains("\"warnings\": []");
  }

  /** An off-shell W boson needs the diagrams that a decay chain leaves out. */
  @Test
  void aDecayChainThatBreaksAWardIdentityIsRefused() throws IOException {
    String card =
        "energy: 200\nmodel.mass.e: 0.000511\ncuts: ['70 < mass(mu+, vm) < 90']\nprocess: e- e+ > e- ve~ ";
    run("integrate", card + "w+, w+ > mu+ vm", "--precision", "20%").refused("gauge invariant");
    assertThat(run("integrate", card + "mu+ vm", "--precision", "20%").succeeded().err())
        .doesNotContain("gauge");
  }

  /** With complex masses they obey the identity exactly, and a probe of it could only err. */
  @Test
  void allDiagramsTogetherAreNotDoubted() throws IOException {
    String card =
        "process: e- e+ > e+ e- ve ve~\nenergy: 500\nmodel.mass.e: 0.000511\ncuts: []\nseed: 484231733";
    assertThat(run("integrate", card, "--precision", "20%").succeeded().err())
        .doesNotContain("gauge");
  }

  @Test
  void soIsOneWithAMasslessBeam() throws IOException {
    String card =
        "energy: 1000\ncuts: ['pt(e-) > 0.01', '70 < mass(mu+, vm) < 90']\nprocess: e- e+ > e- ve~ w+, w+ > mu+ vm";
    run("integrate", card, "--precision", "20%").refused("gauge invariant");
  }

  @Test
  void soIsOneBesideAVeryLightPair() throws IOException {
    String card = "process: u u~ > e- e+ w+ w-, w- > d u~\npdf: none\nenergy: 300\ncuts: ";
    run("integrate", card + "['mass(e-, e+) > 0.03']", "--precision", "20%")
        .refused("gauge invariant");
    assertThat(
            run("integrate", card + "['mass(e-, e+) > 30']", "--precision", "20%")
                .succeeded()
                .err())
        .doesNotContain("gauge");
  }

  @Test
  void quarksTooLightForTheirMesonsAreCounted() throws IOException {
    String card = "energy: 8\nevents: 20\ncuts: []\nprocess: e- e+ > ";
    events(card + "b b~");
    assertThat(summary()).contains("In 20 of the 20 events");
    events(card + "c c~");
    assertThat(summary()).contains("\"warnings\": []");
  }

  @Test
  void durhamMergingOfUnequalBeamsIsDoubted() throws IOException {
    String card = "process: e- e+ > u u~ g\nmerging.scale: 10\nenergy: ";
    assertThat(run("integrate", card + "[60, 40]").succeeded().err()).contains("count twice");
    assertThat(run("integrate", card + "[50, 50]").succeeded().err()).doesNotContain("count twice");
  }

  @Test
  void eachFileOfASplitSampleHasItsOwnWarnings() throws IOException {
    String card = "process: [u d~ > w+, u d~ > w+ g]\nevents: 20\nscale: 0.5 + 50 * count(j)";
    run("generate", card, "--split", "-o", folder.resolve("a.lhe")).succeeded();
    assertThat(folder.resolve("a_0j.lhe")).content().contains("<warnings");
    assertThat(folder.resolve("a_1j.lhe")).content().doesNotContain("<warnings");
  }

  @Test
  void aBiasBeyondAllRangeIsRefused() throws IOException {
    run("generate", "process: u u~ > g g\nbias: exp(pt(j1)/15)", "-o", folder.resolve("a.lhe"))
        .refused("bias", "milder");
  }

  @Test
  void aBiasThatLeavesTheBulkEmptyIsDoubted() throws IOException {
    events("process: u u~ > g g\nevents: 200\nbias: pt(j1)^9");
    assertThat(summary()).contains("The 'bias' leaves few events");
  }
}
