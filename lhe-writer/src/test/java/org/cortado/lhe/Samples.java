package org.cortado.lhe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded events u g > (W+ > e+ ve) d that keep every rule. */
public final class Samples {
  public static final String CARD =
      "process: p p > e+ ve j\ncuts:\n  - 20 < pt(j) < 900\nevents: 100\nseed: 1\n";

  private Samples() {}

  public static LheHeader header(long seed, String card, boolean variations) {
    return new LheHeader(
        "Cortado",
        "0.1.0",
        List.of(seed),
        card,
        List.of(
            new LheHeader.Subprocess("u g > e+ ve d", 75, 0.75),
            new LheHeader.Subprocess("u d~ > e+ ve g", 25, 0.5)),
        variations
            ? List.of(WeightGroup.scales(), WeightGroup.pdfMembers(303400, 3, "replicas"))
            : List.of());
  }

  public static LheInit init(double crossSection, double error) {
    LheInit.Beam proton = new LheInit.Beam(2212, 6800, 0, 10042);
    return new LheInit(
        proton, proton, 4, List.of(new LheInit.ProcessInfo(crossSection, error, crossSection, 1)));
  }

  public static List<LheEvent> events(long seed, int count, double weight, boolean variations) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> event(random, weight, variations)).limit(count).toList();
  }

  /** The events with scales as MLM matching has them: the collider's energy for the leptons. */
  public static List<LheEvent> clustered(List<LheEvent> events) {
    return events.stream()
        .map(event -> event.withClusteringScales(List.of(13600.0, 13600.0, event.scale() / 4)))
        .toList();
  }

  private static LheEvent event(SplittableRandom random, double weight, boolean variations) {
    double[] e = massless(random.nextDouble(-60, 60), random.nextDouble(-60, 60), random);
    double[] v = massless(random.nextDouble(-60, 60), random.nextDouble(-60, 60), random);
    double[] w = {e[0] + v[0], e[1] + v[1], e[2] + v[2], e[3] + v[3]};
    double[] d = massless(-w[0], -w[1], random);
    double plus = (w[3] + d[3] + w[2] + d[2]) / 2;
    double minus = (w[3] + d[3] - w[2] - d[2]) / 2;
    double mass = Math.sqrt(w[3] * w[3] - w[0] * w[0] - w[1] * w[1] - w[2] * w[2]);
    List<LheParticle> particles =
        List.of(
            new LheParticle(2, -1, 0, 0, 501, 0, 0, 0, plus, plus, 0, 0, 9),
            new LheParticle(21, -1, 0, 0, 502, 501, 0, 0, -minus, minus, 0, 0, 9),
            new LheParticle(24, 2, 1, 2, 0, 0, w[0], w[1], w[2], w[3], mass, 0, 9),
            new LheParticle(-11, 1, 3, 3, 0, 0, e[0], e[1], e[2], e[3], 0, 0, 1),
            new LheParticle(12, 1, 3, 3, 0, 0, v[0], v[1], v[2], v[3], 0, 0, -1),
            new LheParticle(1, 1, 1, 2, 502, 0, d[0], d[1], d[2], d[3], 0, 0, 9));
    double[] varied = random.doubles(variations ? 12 : 0, 0.8, 1.2).map(x -> x * weight).toArray();
    return new LheEvent(
        1,
        weight,
        random.nextDouble(40, 200),
        1 / 132.507,
        random.nextDouble(0.1, 0.14),
        particles,
        VariationWeights.of(varied));
  }

  private static double[] massless(double px, double py, SplittableRandom random) {
    double pz = random.nextDouble(-300, 300);
    return new double[] {px, py, pz, Math.sqrt(px * px + py * py + pz * pz)};
  }

  public static Path write(Path path, LheHeader header, LheInit init, List<LheEvent> events) {
    try (LheWriter writer = LheWriter.create(LheTarget.of(path, false), header, init)) {
      writer.write(events);
      writer.finish();
    }
    return path;
  }

  public static String text(LheHeader header, LheInit init, List<LheEvent> events) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (LheWriter writer = LheWriter.create(out, header, init)) {
      writer.write(events);
      writer.finish();
    }
    return out.toString(UTF_8);
  }

  public static List<LheEvent> read(Path path) {
    try (LheReader reader = LheReader.open(path)) {
      return Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
    }
  }
}
