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
import org.cortado.processes.ufo.UfoReader;

/** UFO models without colour, in which only Lorentz structures matter. */
record ColourlessModel(ModelParameters parameters) {
  private static final String DENOMINATOR =
      "P(-1,id)**2 - Mass(id)**2 + complex(0,1)*Mass(id)*Width(id)";

  /**
   * Writes and reads a model.
   *
   * @param particles a line each: the name, 2s + 1, the mass, the width, and perhaps the numerator
   *     of its propagator. A name that ends in "~" is that of a particle with an antiparticle
   * @param vertices a line each, such as {@code f~ f v: Gamma(3,2,1)}, without the factor i
   */
  static ColourlessModel of(String particles, String vertices) {
    Map<String, String> files = new HashMap<>();
    files.put(
        "coupling_orders", "NP = CouplingOrder(name='NP', expansion_order=99, hierarchy=1)\n");
    files.put("couplings", "I = Coupling(name='I', value='complex(0,1)', order={'NP':1})\n");
    files.put("particles", "import parameters as Param\nimport propagators as Prop\n");
    files.put("propagators", "");
    files.put("vertices", "import particles as P\nimport couplings as C\nimport lorentz as L\n");
    files.put(
        "parameters", "ZERO = Parameter(name='ZERO', nature='internal', type='real', value='0')\n");
    Map<String, String> spins = new HashMap<>();
    for (String line : particles.lines().toList()) {
      String[] words = line.split(" ", 5);
      spins.put(words[0].replace("~", ""), words[1]);
      addParticle(files, 9_000_000 + spins.size(), words);
    }
    int count = 0;
    for (String line : vertices.lines().toList()) {
      String[] parts = line.split(": ", 2);
      String[] legs = parts[0].split(" ", -1);
      add(
          files,
          "lorentz",
          "L%d = Lorentz(name='L%1$d', spins=[%s], structure='%s')",
          ++count,
          Arrays.stream(legs)
              .map(l -> spins.get(l.replace("~", "")))
              .collect(Collectors.joining(",")),
          parts[1]);
      add(
          files,
          "vertices",
          "V%d = Vertex(name='V%1$d', particles=[P.%s], color=['1'], lorentz=[L.L%1$d], couplings={(0,0):C.I})",
          count,
          parts[0].replace("~", "_bar").replace(" ", ",P."));
    }
    Map<String, byte[]> bytes = new HashMap<>();
    files.forEach((name, text) -> bytes.put(name + ".py", text.getBytes(UTF_8)));
    return new ColourlessModel(
        ModelParameters.of(UfoReader.read("spins", bytes, Optional.empty())));
  }

  private static void addParticle(Map<String, String> files, int code, String[] words) {
    String name = words[0].replace("~", "");
    String parameter =
        "%s%s = Parameter(name='%1$s%2$s', nature='internal', type='real', value='%s')";
    add(files, "parameters", parameter, "M", name, words[2]);
    add(files, "parameters", parameter, "W", name, words[3]);
    if (words.length > 4) {
      String propagator = "%s = Propagator(name='%1$s', numerator='%s', denominator='%s')";
      add(files, "propagators", propagator, name, words[4], DENOMINATOR);
    }
    add(
        files,
        "particles",
        "%s = Particle(pdg_code=%d, name='%1$s', antiname='%s', spin=%s, color=1, charge=0, mass=Param.M%1$s, width=Param.W%1$s%s)",
        name,
        code,
        words[0],
        words[1],
        words.length > 4 ? ", propagator=Prop." + name : "");
    if (!name.equals(words[0])) {
      add(files, "particles", "%s_bar = %1$s.anti()", name);
    }
  }

  private static void add(Map<String, String> files, String file, String format, Object... values) {
    files.merge(file, String.format(format, values) + "\n", String::concat);
  }

  /** The amplitudes of a process, with all its diagrams. */
  SubprocessAmplitudes amplitudes(String process, Helicities helicities) {
    ProcessParser parser = new ProcessParser(ParticleNames.of(parameters, 4));
    return new SubprocessAmplitudes(
        new Subprocesses(parser.parse(process + " NP<=9").get(0), parameters, EwOrder.LOWEST)
            .only(),
        helicities,
        Fixtures.PLANS);
  }

  double squared(String process, double[][] momenta) {
    return Fixtures.squared(amplitudes(process, Helicities.SUMMED), momenta);
  }
}
