package org.cortado.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.cortado.generator.cli.Invocation;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratorTest {
  @TempDir Path folder;

  private static Generator.Builder photonAndJet() {
    return Generator.builder().process("p p > a j").events(4000).threads(2);
  }

  /** The particles of an event, as the user's code should have seen them. */
  private static List<Particle> outgoing(LheEvent event) {
    return event.particles().stream()
        .filter(p -> p.status() == 1)
        .map(p -> new Particle(p.pdg(), false, p.mass(), p.energy(), p.px(), p.py(), p.pz()))
        .sorted(Comparator.comparingDouble(Particle::pt).reversed())
        .toList();
  }

  private static void assertAgree(CrossSection a, CrossSection b) {
    assertThat(a.value()).isCloseTo(b.value(), within(4 * Math.hypot(a.error(), b.error())));
  }

  private static void assertRefused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call).isInstanceOf(CortadoException.class).hasMessageContainingAll(words);
  }

  @Test
  void fileIsThatOfTheCommandLine() {
    Path file = folder.resolve("top.lhe");
    Generator generator =
        Generator.builder()
            .cardText("process: g g > t t~")
            .set("variations.scale", "true")
            .events(50)
            .seed(9)
            .build();
    Result result = generator.write(file, false);
    assertThat(result.events()).isEqualTo(50);
    assertThat(result.subprocesses()).containsEntry("g g > t t~", result.crossSection());
    assertThat(result.variations()).hasSize(9);
    Path other = folder.resolve("other.lhe");
    Invocation.of(
            "generate",
            "-p",
            "g g > t t~",
            "--set",
            "variations.scale=true",
            "-n",
            50,
            "--seed",
            9,
            "-o",
            other)
        .succeeded();
    assertThat(file).hasSameBinaryContentAs(other);
    assertRefused(() -> generator.write(file, false), "exists");
  }

  /**
   * Without a cut in Java, one group joins u with c, with u~ and with the mirror image; this cut
   * must split it.
   */
  @Test
  void cutMayLookAtFlavourChargeAndDirection() {
    Predicate<List<Particle>> forwardUp =
        event -> event.stream().anyMatch(p -> p.id() == 2 && p.eta() > 0.5);
    double[] sums = new double[2];
    Result all =
        photonAndJet()
            .events(20_000)
            .build()
            .generate(
                event -> {
                  sums[0] += event.weight() / 20_000;
                  sums[1] += forwardUp.test(outgoing(event)) ? event.weight() : 0;
                });
    assertThat(sums[0]).isCloseTo(all.crossSection().value(), withinPercentage(1.5));
    List<LheEvent> events = new ArrayList<>();
    Result cut = photonAndJet().cut("forward-up", forwardUp).build().generate(events::add);
    assertThat(events).hasSize(4000).allMatch(event -> forwardUp.test(outgoing(event)));
    double share = sums[1] / sums[0] / 20_000;
    double total = all.crossSection().value();
    assertAgree(
        cut.crossSection(), new CrossSection(share * total, total * Math.sqrt(share / 20_000)));
  }

  @Test
  void scaleMayToo() {
    ToDoubleFunction<List<Particle>> scale =
        event -> event.stream().mapToDouble(p -> p.id() == -1 && p.pz() > 0 ? 30 : 10).sum();
    List<LheEvent> events = new ArrayList<>();
    photonAndJet()
        .factorisationScale("s", scale)
        .renormalisationScale("s", event -> 91.188)
        .build()
        .generate(events::add);
    assertThat(events)
        .allMatch(event -> event.scale() == scale.applyAsDouble(outgoing(event)))
        .allMatch(event -> Math.abs(event.alphaS() - 0.1298) < 1e-4)
        .anyMatch(event -> event.scale() == 40);
  }

  @Test
  void codeAgreesWithTheCardAndSeesIdenticalParticlesHardestFirst() {
    String cuts = "[pt(j) > 50, abs(eta(j)) < 3, \"dr(j, j) > 0.4\"";
    Generator.Builder builder = Generator.builder().process("g g > 3g");
    CrossSection card =
        builder
            .set("cuts", cuts + ", eta(j1) > 1, \"dr(j2, j3) > 2\", \"mass(j1, j2) > 200\"]")
            .set("scale", "pt(j3)")
            .build()
            .crossSection(0.01);
    CrossSection code =
        builder
            .set("cuts", cuts + "]")
            .cut("a", jets -> jets.get(0).eta() > 1 && jets.get(1).deltaR(jets.get(2)) > 2)
            .cut("b", jets -> Particle.invariantMass(jets.subList(0, 2)) > 200)
            .scale("softest", jets -> jets.get(2).pt())
            .build()
            .crossSection(0.01);
    assertAgree(code, card);
  }

  @Test
  void hiddenFlavoursKeepGroupsTogether() {
    Set<Integer> seen = ConcurrentHashMap.newKeySet();
    Generator.Builder builder =
        photonAndJet()
            .events(100)
            .cut(
                "note",
                event -> {
                  event.forEach(particle -> seen.add(particle.id()));
                  return true;
                });
    Result plain = builder.build().generate(event -> {});
    assertThat(seen).hasSize(12);
    seen.clear();
    List<LheEvent> events = new ArrayList<>();
    Result hidden = builder.hideJetFlavours().build().generate(events::add);
    assertThat(seen).containsExactlyInAnyOrder(21, 22);
    assertThat(events).anyMatch(event -> outgoing(event).stream().anyMatch(p -> p.id() == 4));
    assertThat(hidden.subprocesses().size()).isLessThan(plain.subprocesses().size() / 2);
    assertAgree(hidden.crossSection(), plain.crossSection());
  }

  @Test
  void quarkThatTheCardTakesOutOfJIsNotHidden() {
    Set<Integer> seen = ConcurrentHashMap.newKeySet();
    Generator.builder()
        .process("g b > a b")
        .set("particles.j", "[g, u, u~, d, d~]")
        .hideJetFlavours()
        .cut(
            "note",
            event -> {
              event.forEach(particle -> seen.add(particle.id()));
              return true;
            })
        .build()
        .crossSection(0.1);
    assertThat(seen).containsExactlyInAnyOrder(5, 22);
  }

  private Generator withThreshold(String name, double pt) {
    return Generator.builder()
        .process("g g > t t~")
        .grid(folder.resolve("top.grid"))
        .cut(name, event -> event.get(0).pt() > pt)
        .build();
  }

  @Test
  void gridKnowsCodeByItsNameAndByItsEffect() {
    CrossSection first = withThreshold("hard", 100).crossSection(0.01);
    assertThat(withThreshold("hard", 100).crossSection(0.01)).isEqualTo(first);
    assertRefused(() -> withThreshold("other", 100).crossSection(0.01), "'cuts'", "java(other)");
    assertRefused(
        () -> withThreshold("hard", 101).crossSection(0.01), "top.grid", "other Java code");
  }

  static Stream<RuntimeException> failures() {
    return Stream.of(new ArithmeticException("mine"), new LheException("mine"));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void failuresOfUserCodeComeThroughAndLeaveNoFile(RuntimeException mine) {
    Generator.Builder builder = Generator.builder().process("u d~ > w+");
    assertThatThrownBy(
            () ->
                builder
                    .build()
                    .generate(
                        event -> {
                          throw mine;
                        }))
        .isSameAs(mine);
    builder.scale("zero", event -> 0);
    assertRefused(
        () -> builder.build().write(folder.resolve("w.lhe"), false), "java(zero)", "above 0");
    builder.cut(
        "throws",
        event -> {
          throw mine;
        });
    assertThatThrownBy(() -> builder.build().write(folder.resolve("w.lhe"), false)).isSameAs(mine);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void badInputNamesItsCause() {
    assertRefused(() -> Generator.builder().build(), "process");
    assertRefused(() -> Generator.builder().card(folder.resolve("none.yaml")), "none.yaml");
    assertRefused(() -> photonAndJet().set("enrgy", "7000").build(), "set(): ", "energy");
    assertRefused(() -> photonAndJet().events(0).build(), "events");
    assertRefused(() -> photonAndJet().threads(0), "threads");
    assertRefused(() -> photonAndJet().build().crossSection(Double.NaN), "precision");
    assertRefused(() -> photonAndJet().set("pdf", "absent").build().crossSection(0.1), "absent");
    assertRefused(() -> photonAndJet().cut("a: b", event -> true), "'a: b'");
    assertRefused(() -> photonAndJet().cut("a", event -> true).cut("a", event -> false), "already");
  }

  @Test
  void matrixElementOfFourGluonsIsTheTextbooks() {
    MatrixElement element =
        Generator.builder().process("g g > g g").set("alpha_s", "0.1").matrixElement();
    assertThat(element.ids()).containsExactly(21, 21, 21, 21);
    double[][] momenta = {{50, 0, 0, 50}, {50, 0, 0, -50}, {50, 30, 0, 40}, {50, -30, 0, -40}};
    double s = 10_000;
    double t = -1000;
    double u = -9000;
    double sum = 3 - t * u / (s * s) - s * u / (t * t) - s * t / (u * u);
    assertThat(element.evaluate(momenta))
        .isCloseTo(Math.pow(0.4 * Math.PI, 2) * 4.5 * sum / 2, withinPercentage(1e-9));
    momenta[3] = new double[] {50, 0, -30, -40};
    assertRefused(() -> element.evaluate(momenta), "not conserved");
    momenta[3][0] = 51;
    assertRefused(() -> element.evaluate(momenta), "momenta[3]", "mass shell");
    assertRefused(() -> element.evaluate(new double[3][4]), "4 legs");
  }
}
