package org.cortado.generator.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cortado.generator.card.RunCard;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.Subprocesses;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The histories of a UFO model against those of like processes in the built-in model. */
class UfoClusteringTest {
  private static final double TOP = 172.57;
  private static final double Z = 91.188;

  @TempDir static Path model;

  /**
   * QCD with an up quark, and a scalar triplet q, a massive vector v, a scalar r with a derivative
   * coupling, and a fermion x with a contact.
   */
  @BeforeAll
  static void writeModel() throws IOException {
    write(
        "parameters",
        """
        ZERO = Parameter(name='ZERO', nature='internal', type='real', value='0')
        MQ = Parameter(name='MQ', nature='internal', type='real', value='172.57')
        MV = Parameter(name='MV', nature='internal', type='real', value='91.188')
        aS = Parameter(name='aS', nature='external', type='real', value=0.118, lhablock='SMINPUTS', lhacode=[3])
        G = Parameter(name='G', nature='internal', type='real', value='2*cmath.sqrt(aS*cmath.pi)')
        """);
    StringBuilder particles = new StringBuilder("import parameters as Param\n");
    for (String line :
        List.of(
            "g g 21 3 8 ZERO",
            "u u~ 2 2 3 ZERO",
            "q q~ 9000002 1 3 MQ",
            "v v 32 3 1 MV",
            "r r 9000035 1 1 MV",
            "x x~ 52 2 1 ZERO")) {
      particles.append(
          String.format(
              "%s = Particle(name='%1$s', antiname='%s', pdg_code=%s, spin=%s, color=%s, mass=Param.%s, width=Param.ZERO, charge=0)\n",
              (Object[]) line.split(" ", -1)));
    }
    write("particles", particles + "ub = u.anti()\nqb = q.anti()\nxb = x.anti()\n");
    write(
        "coupling_orders",
        """
        QCD = CouplingOrder(name='QCD', expansion_order=99, hierarchy=1)
        NP = CouplingOrder(name='NP', expansion_order=99, hierarchy=2)
        """);
    write(
        "couplings",
        """
        S = Coupling(name='S', value='complex(0,1)*G', order={'QCD':1})
        T = Coupling(name='T', value='-G', order={'QCD':1})
        N = Coupling(name='N', value='complex(0,1)', order={'NP':1})
        """);
    write(
        "lorentz",
        """
        FFV = Lorentz(name='FFV', spins=[2,2,3], structure='Gamma(3,2,1)')
        FFS = Lorentz(name='FFS', spins=[2,2,1], structure='P(-1,3)*Gamma(-1,2,1) + Identity(2,1)')
        SSV = Lorentz(name='SSV', spins=[1,1,3], structure='P(3,2) - P(3,1)')
        VVV = Lorentz(name='VVV', spins=[3,3,3], structure='(P(3,1) - P(3,2))*Metric(1,2) + (P(1,2) - P(1,3))*Metric(2,3) + (P(2,3) - P(2,1))*Metric(1,3)')
        FFFF = Lorentz(name='FFFF', spins=[2,2,2,2], structure='Gamma(-1,2,1)*Gamma(-1,4,3)')
        """);
    write(
        "vertices",
        """
        import particles as P
        import couplings as C
        import lorentz as L
        V1 = Vertex(name='V1', particles=[P.ub,P.u,P.g], color=['T(3,2,1)'], lorentz=[L.FFV], couplings={(0,0):C.S})
        V2 = Vertex(name='V2', particles=[P.g,P.g,P.g], color=['f(1,2,3)'], lorentz=[L.VVV], couplings={(0,0):C.T})
        V3 = Vertex(name='V3', particles=[P.qb,P.q,P.g], color=['T(3,2,1)'], lorentz=[L.SSV], couplings={(0,0):C.S})
        V4 = Vertex(name='V4', particles=[P.ub,P.u,P.v], color=['Identity(1,2)'], lorentz=[L.FFV], couplings={(0,0):C.N})
        V5 = Vertex(name='V5', particles=[P.ub,P.u,P.r], color=['Identity(1,2)'], lorentz=[L.FFS], couplings={(0,0):C.N})
        V6 = Vertex(name='V6', particles=[P.ub,P.u,P.xb,P.x], color=['Identity(1,2)'], lorentz=[L.FFFF], couplings={(0,0):C.N})
        """);
  }

  private static void write(String file, String text) throws IOException {
    Files.writeString(model.resolve(file + ".py"), text);
  }

  private static RunCard card(String process, String diagrams, boolean ufo) {
    return RunCard.parse(
        "process: '" + process + "'",
        "scale=clustering",
        "cuts=[]",
        "clustering_diagrams=" + diagrams,
        ufo ? "model.ufo=" + model : "merging=off");
  }

  private static double[][] outgoing(SplittableRandom random, double... masses) {
    double[][] outgoing = new double[masses.length][];
    for (int i = 0; i < masses.length; i++) {
      outgoing[i] =
          ClusteringScaleTest.particle(
              masses[i],
              random.nextDouble(-200, 200),
              random.nextDouble(-200, 200),
              random.nextDouble(-2, 2));
    }
    for (int k : List.of(1, 2)) {
      outgoing[0][k] = -IntStream.range(1, masses.length).mapToDouble(i -> outgoing[i][k]).sum();
    }
    return outgoing;
  }

  /** The scales and the softest matched jet at some random points. */
  private static List<List<Double>> histories(RunCard card, double... masses) {
    SplittableRandom random = new SplittableRandom(5);
    List<List<Double>> found = new ArrayList<>();
    for (int trial = 0; trial < 30; trial++) {
      ClusteredPoint point = ClusteringScaleTest.cluster(card, outgoing(random, masses));
      found.add(
          List.of(
              point.renormalisation(),
              point.factorisation(0),
              point.factorisation(1),
              point.softestJet));
    }
    return found;
  }

  @Test
  void aNewColouredParticleIsAHeavyLine() {
    assertThat(histories(card("u g > q q~ u", "squares", true), TOP, TOP, 0))
        .isEqualTo(histories(card("u g > t t~ u", "squares", false), TOP, TOP, 0));
  }

  /** Only the couplings of v and Z differ, and each colour wiring must not count again. */
  @Test
  void builtInVerticesDrawDiagramsByTheirSquares() {
    SplittableRandom random = new SplittableRandom(5);
    SquaredGraph own = graph(card("u g > v u g", "squares", true));
    SquaredGraph builtIn = graph(card("u g > z u g", "squares", false));
    DiagramSampler sampler = new DiagramSampler();
    double[] ratios = new double[5];
    for (int i = 0; i < ratios.length; i++) {
      Momenta point = ClusteringScaleTest.momenta(outgoing(random, Z, 0, 0));
      ratios[i] = sampler.sum(own, point, 0) / sampler.sum(builtIn, point, 0);
      assertThat(ratios[i]).isCloseTo(ratios[0], withinPercentage(1e-7));
    }
  }

  private static SquaredGraph graph(RunCard card) {
    Subprocess subprocess =
        new Subprocesses(card.processes().get(0), card.model(), card.ewOrder()).only();
    return new SquaredGraph(subprocess, subprocess.graph(), new LineKind.Flavours(5, 5), true);
  }

  @Test
  void otherVerticesDrawThemByTheirDenominators() {
    assertThat(histories(card("u g > r u g", "squares", true), Z, 0, 0))
        .isEqualTo(histories(card("u g > r u g", "denominators", true), Z, 0, 0))
        .isNotEqualTo(histories(card("u g > r u g", "any", true), Z, 0, 0));
  }

  @Test
  void aContactJoinsItsOutgoingLines() {
    double[] first = ClusteringScaleTest.particle(0, 300, 0, 0.5);
    double[] second = ClusteringScaleTest.particle(0, -300, -20, -0.5);
    double[] jet = ClusteringScaleTest.particle(0, 0, 20, 1);
    ClusteredPoint point =
        ClusteringScaleTest.cluster(card("u u~ > x x~ g", "squares", true), first, second, jet);
    assertThat(point.softestJet).isCloseTo(20, withinPercentage(1e-3));
    assertThat(point.renormalisation()).isBetween(300.0, 700.0);
  }
}
