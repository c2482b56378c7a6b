package org.cortado.processes.amplitude;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cortado.processes.Fixtures;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.subprocess.Subprocesses;
import org.cortado.processes.syntax.ParticleNames;
import org.cortado.processes.syntax.ProcessParser;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoReader;

/**
 * UFO models of massless scalars, in which only colour matters: the real singlets sa to sf, real
 * octets oa to of, triplets qa to qf and sextets xa to xf.
 */
final class ColouredScalars {
  private ColouredScalars() {}

  /** The model of vertices such as {@code qa~ qa oa: T(3,2,1)}, with semicolons between them. */
  static UfoModel model(String vertices) {
    StringBuilder particles = new StringBuilder();
    int code = 9_000_000;
    for (char kind : "soqx".toCharArray()) {
      for (char letter : "abcdef".toCharArray()) {
        String name = "" + kind + letter;
        boolean real = kind == 's' || kind == 'o';
        particles.append(
            ("%s = Particle(pdg_code=%d, name='%1$s', antiname='%s', spin=1, color=%s, charge=0,"
                    + " mass=Param.ZERO, width=Param.ZERO, texname='', antitexname='')\n")
                .formatted(
                    name, ++code, real ? name : name + "~", "1836".charAt("soqx".indexOf(kind))));
        particles.append(real ? "" : "%s_bar = %1$s.anti()\n".formatted(name));
      }
    }
    StringBuilder declared = new StringBuilder();
    StringBuilder couplings = new StringBuilder();
    StringBuilder lorentz = new StringBuilder();
    int count = 0;
    for (String vertex : vertices.split(";", -1)) {
      String[] legs = vertex.substring(0, vertex.indexOf(':')).trim().split(" ", -1);
      count++;
      // Each coupling has the dimension of its vertex, so that no diagram drowns another.
      couplings.append(
          "C%d = Coupling(name='C%1$d', value='complex(%1$d,3)*%s', order={'NP':1})\n"
              .formatted(count, Math.pow(100, 4 - legs.length)));
      lorentz.append(
          "L%d = Lorentz(name='L%1$d', spins=[%s], structure='1')\n"
              .formatted(count, "1,".repeat(legs.length)));
      declared.append(
          ("V%d = Vertex(name='V%1$d', particles=[%s], color=['%s'], lorentz=[L.L%1$d],"
                  + " couplings={(0,0):C.C%1$d})\n")
              .formatted(
                  count,
                  Arrays.stream(legs)
                      .map(leg -> "P." + leg.replace("~", "_bar"))
                      .collect(Collectors.joining(",")),
                  vertex.substring(vertex.indexOf(':') + 1).trim()));
    }
    Map<String, byte[]> files = new HashMap<>();
    Map.of(
            "parameters",
            "ZERO = Parameter(name='ZERO', nature='internal', type='real', value='0', texname='')\n",
            "coupling_orders",
            "NP = CouplingOrder(name='NP', expansion_order=99, hierarchy=1)\n",
            "particles",
            "import parameters as Param\n" + particles,
            "couplings",
            couplings.toString(),
            "lorentz",
            lorentz.toString(),
            "vertices",
            "import particles as P\nimport couplings as C\nimport lorentz as L\n" + declared)
        .forEach((name, text) -> files.put(name + ".py", text.getBytes(UTF_8)));
    return UfoReader.read("scalars", files, Optional.empty());
  }

  /** The amplitudes of a process, with all its diagrams. */
  static SubprocessAmplitudes amplitudes(UfoModel model, String process) {
    ModelParameters parameters = ModelParameters.of(model);
    ProcessParser parser = new ProcessParser(ParticleNames.of(parameters, 4));
    return new SubprocessAmplitudes(
        new Subprocesses(parser.parse(process + " NP<=9").get(0), parameters, EwOrder.LOWEST)
            .only(),
        Helicities.SUMMED,
        Fixtures.PLANS);
  }
}
