package org.cortado.generator.report;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.LheParticle;
import org.cortado.lhe.LheTarget;
import org.cortado.lhe.LheWriter;
import org.cortado.lhe.VariationWeights;
import org.cortado.lhe.WeightGroup;

/** Files of g g > g g whose histograms are known: pT is 25, 35, ... 115 GeV in turn. */
public final class DijetFiles {
  /** Text that would break out of HTML, a script or the template if it were not escaped. */
  static final String MARKUP = "</script><b id=\"loose\">&amp; $1 {{data}}";

  private DijetFiles() {}

  /** The scale weights span 0.8 to 1.3, and the replicas have a deviation of 0.1. */
  public static Path write(Path path, long seed, int events, double crossSection) {
    LheInit.Beam proton = new LheInit.Beam(2212, 6800, 0, 10042);
    LheInit init =
        new LheInit(
            proton,
            proton,
            4,
            List.of(new LheInit.ProcessInfo(crossSection, 1.5, crossSection, 1)));
    LheHeader header =
        new LheHeader(
            "Cortado",
            "0.1.0",
            List.of(seed),
            "process: p p > j j\nnote: "
                + MARKUP
                + "\nevents: "
                + events
                + "\nseed: "
                + seed
                + "\n",
            List.of(
                new LheHeader.Subprocess(MARKUP, 0.25 * crossSection, 0.5),
                new LheHeader.Subprocess("g g > g g", 0.75 * crossSection, 1)),
            List.of(WeightGroup.scales(), WeightGroup.pdfMembers(1000, 4, "replicas")));
    SplittableRandom random = new SplittableRandom(seed);
    try (LheWriter writer = LheWriter.create(LheTarget.of(path, false), header, init)) {
      for (int i = 0; i < events; i++) {
        writer.write(event(25 + 10 * (i % 10), random.nextDouble(-2, 2)).scaled(crossSection));
      }
      writer.finish();
    }
    return path;
  }

  private static LheEvent event(double pt, double eta) {
    double pz = pt * Math.sinh(eta);
    double e = pt * Math.cosh(eta);
    return new LheEvent(
        1,
        1,
        pt,
        0.0075,
        0.12,
        List.of(
            new LheParticle(21, -1, 0, 0, 501, 502, 0, 0, e, e, 0, 0, 9),
            new LheParticle(21, -1, 0, 0, 503, 501, 0, 0, -e, e, 0, 0, 9),
            new LheParticle(21, 1, 1, 2, 503, 504, pt, 0, pz, e, 0, 0, 9),
            new LheParticle(21, 1, 1, 2, 504, 502, -pt, 0, -pz, e, 0, 0, 9)),
        VariationWeights.of(1, 1.1, 0.9, 0.9, 1, 0.8, 1.2, 1.3, 1.1, 1, 0.9, 1, 1.1));
  }
}
