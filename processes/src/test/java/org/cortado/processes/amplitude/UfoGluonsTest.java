package org.cortado.processes.amplitude;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Optional;
import org.cortado.processes.Fixtures;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.colour.Flows.FlowClass;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.Subprocesses;
import org.cortado.processes.syntax.ParticleNames;
import org.cortado.processes.syntax.ProcessParser;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoReader;
import org.junit.jupiter.api.Test;

/** The shortcuts for QCD's gluons, in UFO models that add to QCD. */
class UfoGluonsTest {
  private static final UfoModel MODEL =
      UfoReader.read("src/test/resources/org/cortado/processes/ufo/coloured");

  private static final String FOUR_GLUONS =
      "V_X = Vertex(name='V_X', particles=[P.g, P.g, P.g, P.g], color=['f(-1,1,2)*f(3,4,-1)',"
          + " 'f(-1,1,3)*f(2,4,-1)', 'f(-1,1,4)*f(2,3,-1)'], lorentz=[L.VVVV1, L.VVVV2, L.VVVV3],"
          + " couplings={(0, 0): C.X, (1, 1): C.X, (2, 2): C.X})";

  /** A process in the model with a line added to some of its files. */
  private static Subprocess subprocess(String process, Map<String, String> lines) {
    Map<String, byte[]> files = MODEL.files();
    lines.forEach(
        (file, line) ->
            files.put(file, (new String(files.get(file), UTF_8) + line + "\n").getBytes(UTF_8)));
    ModelParameters model = ModelParameters.of(UfoReader.read("more", files, Optional.empty()));
    ProcessParser parser = new ProcessParser(ParticleNames.of(model, 3));
    return new Subprocesses(parser.parse(process).get(0), model, EwOrder.LOWEST).only();
  }

  /** Gluon scattering with a second four-gluon vertex, which is this multiple of QCD's. */
  private static double squared(double multiple) {
    String coupling = "X = Coupling(name='X', value='%s*1j*G**2', order={'QCD': 2, 'NP': 2})";
    Subprocess subprocess =
        subprocess(
            "g g > g g / s0 NP<=2",
            Map.of("vertices.py", FOUR_GLUONS, "couplings.py", coupling.formatted(multiple)));
    return Fixtures.squared(
        new SubprocessAmplitudes(subprocess, Helicities.SUMMED, Fixtures.PLANS),
        Fixtures.point(subprocess, Fixtures.random(7)));
  }

  @Test
  void theSquareIsQuadraticInASecondFourGluonCoupling() {
    assertThat(squared(4) + 3 * squared(2))
        .isCloseTo(3 * squared(3) + squared(1), withinPercentage(1e-9));
    assertThat(squared(2)).isNotCloseTo(squared(1), withinPercentage(1));
  }

  @Test
  void gluonsAreNotInterchangedIfOnlyTheirSChannelsHaveAWidth() {
    Map<String, String> wideOctet =
        Map.of(
            "particles.py",
            "gp = Particle(pdg_code=9000021, name='gp', antiname='gp', spin=3, color=8,"
                + " mass=Param.Mgo, width=Param.Wgo, charge=0)",
            "vertices.py",
            "V_X = Vertex(name='V_X', particles=[P.g, P.g, P.gp], color=['f(1,2,3)'],"
                + " lorentz=[L.VVV], couplings={(0, 0): C.GGG})");
    assertThat(SharedColourSum.supports(subprocess("g g > 3g", wideOctet))).isFalse();
    assertThat(SharedColourSum.supports(subprocess("g g > 3g / gp", wideOctet))).isTrue();
  }

  @Test
  void identicalGluonsOfAColourlessCollisionHaveAClassOfFlows() {
    Subprocess subprocess = subprocess("s0 s0 > g g g", Map.of());
    assertThat(subprocess.flowSpace().classes(subprocess.kinds(), false))
        .extracting(FlowClass::count)
        .containsExactly(2.0);
  }
}
