package org.cortado.processes.ufo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.files.ModelFolder;
import org.cortado.processes.ufo.python.PythonDeclaration;
import org.cortado.processes.ufo.python.PythonFault;
import org.cortado.processes.ufo.python.PythonModules;
import org.cortado.processes.ufo.python.PythonNode;

/** What a model's files declare, in unitary gauge and before any restriction. */
final class DeclaredModel {
  private static final List<String> NEEDED =
      List.of("parameters", "particles", "couplings", "lorentz", "vertices");
  private static final List<String> OPTIONAL = List.of("function_library", "coupling_orders");
  private static final long MAX_SIZE = 60_000_000;

  /** A coupling. Its orders include those that the model writes as 0. */
  record DeclaredCoupling(
      String name,
      PythonDeclaration declaration,
      DeclaredFormula formula,
      Map<String, Integer> orders) {}

  record DeclaredTerm(Object colour, PythonDeclaration lorentz, DeclaredCoupling coupling) {}

  record DeclaredVertex(
      PythonDeclaration declaration, List<Integer> pdgs, List<DeclaredTerm> terms) {}

  private final ParameterTable parameters;
  private final ParticleTable particles;
  private final Map<PythonDeclaration, DeclaredCoupling> couplings = new LinkedHashMap<>();
  private final List<DeclaredVertex> vertices = new ArrayList<>();
  private final Map<String, Supplier<PythonNode>> formFactors = new HashMap<>();
  private final Map<String, UfoOrder> orders = new LinkedHashMap<>();
  private final List<DeclaredVertex> twoLegged = new ArrayList<>();
  private final boolean hasRunning;
  private long size;

  DeclaredModel(ModelFolder folder) {
    for (String module : NEEDED) {
      if (!folder.present().contains(module + ".py")) {
        throw new ProcessException(
            "%s is not a UFO model: it has no %s.py. Name the folder that holds that file."
                .formatted(folder.name(), module));
      }
    }
    PythonModules modules = new PythonModules(folder.name(), folder::text);
    NEEDED.forEach(modules::read);
    OPTIONAL.forEach(modules::read);
    hasRunning = folder.text("running.py").filter(text -> text.contains("run_objects")).isPresent();
    modules.declared().forEach(this::count);
    parameters = new ParameterTable(modules.declared("Parameter"), modules.declared("Function"));
    particles = new ParticleTable(modules.declared("Particle"), parameters);
    modules.declared("Coupling").forEach(coupling -> couplings.put(coupling, coupling(coupling)));
    modules.declared("Vertex").forEach(this::addVertex);
    for (PythonDeclaration factor : modules.declared("FormFactor")) {
      formFactors.merge(
          factor.name(),
          new DeclaredFormula(factor.get("value")),
          (first, second) ->
              () -> {
                throw new PythonFault("two form factors are called " + factor.name());
              });
    }
    for (PythonDeclaration order : modules.declared("CouplingOrder")) {
      orders.put(
          order.name(),
          new UfoOrder(
              order.name(),
              order.find("hierarchy") == null ? 1 : order.integer("hierarchy"),
              order.find("expansion_order") == null ? 99 : order.integer("expansion_order")));
    }
  }

  /** Many declarations can share one long string or list, so the files' size is no bound. */
  private void count(PythonDeclaration declaration) {
    size += declaration.size();
    if (size > MAX_SIZE) {
      throw declaration.error("with its shared parts written out, the model is beyond 60 MB");
    }
  }

  private static DeclaredCoupling coupling(PythonDeclaration declaration) {
    Map<String, Integer> orders = new LinkedHashMap<>();
    declaration
        .map("order")
        .forEach(
            (name, power) ->
                orders.put(declaration.word(name, "order"), declaration.integer(power, "order")));
    return new DeclaredCoupling(
        declaration.name(),
        declaration,
        new DeclaredFormula(declaration.get("value")),
        Collections.unmodifiableMap(orders));
  }

  private void addVertex(PythonDeclaration vertex) {
    List<Integer> pdgs = new ArrayList<>();
    for (Object leg : vertex.list("particles")) {
      PythonDeclaration particle = vertex.declaration(leg, "particles", "Particle");
      if (ParticleTable.isUnphysical(particle)) {
        return;
      }
      pdgs.add(particle.integer("pdg_code"));
    }
    List<DeclaredTerm> terms = new ArrayList<>();
    for (Map.Entry<?, ?> entry : vertex.map("couplings").entrySet()) {
      if (!(entry.getKey() instanceof List<?> key) || key.size() != 2) {
        throw vertex.error("each key of couplings must be (colour, Lorentz structure)");
      }
      Object colour = item(vertex, "color", key.get(0));
      PythonDeclaration lorentz =
          vertex.declaration(item(vertex, "lorentz", key.get(1)), "lorentz", "Lorentz");
      for (Object one : entry.getValue() instanceof List<?> l ? l : List.of(entry.getValue())) {
        PythonDeclaration coupling = vertex.declaration(one, "couplings", "Coupling");
        terms.add(
            new DeclaredTerm(
                colour, lorentz, couplings.computeIfAbsent(coupling, DeclaredModel::coupling)));
      }
    }
    // MadGraph makes no tree diagram with a vertex of two legs.
    (pdgs.size() > 2 ? vertices : twoLegged)
        .add(new DeclaredVertex(vertex, List.copyOf(pdgs), terms));
  }

  private static Object item(PythonDeclaration vertex, String field, Object position) {
    List<?> list = vertex.list(field);
    int index = vertex.integer(position, "couplings");
    if (index < 0 || index >= list.size()) {
      throw vertex.error("couplings asks for item " + index + " of " + field + ", which has none");
    }
    return list.get(index);
  }

  ParameterTable parameters() {
    return parameters;
  }

  ParticleTable particles() {
    return particles;
  }

  List<DeclaredCoupling> couplings() {
    return List.copyOf(couplings.values());
  }

  List<DeclaredVertex> vertices() {
    return vertices;
  }

  Map<String, Supplier<PythonNode>> formFactors() {
    return formFactors;
  }

  Map<String, UfoOrder> orders() {
    return orders;
  }

  /** The vertices of fewer than three legs, which are in no diagram. */
  List<DeclaredVertex> twoLegged() {
    return twoLegged;
  }

  /** Whether running.py gives some parameters a dependence on the scale. */
  boolean hasRunning() {
    return hasRunning;
  }
}
