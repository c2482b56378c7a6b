package org.cortado.processes.ufo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cortado.processes.ufo.formula.ModelFunction;
import org.cortado.processes.ufo.python.PythonDeclaration;
import org.cortado.processes.ufo.python.PythonFault;
import org.cortado.processes.ufo.slha.SlhaPlace;
import org.jspecify.annotations.Nullable;

/** A model's parameters and functions, and which of them depend on which. */
final class ParameterTable {
  static final String ALPHA_S = "aS";
  static final String G_S = "G";
  static final String ZERO = "ZERO";

  /** A parameter. Only an external one has a place. */
  record DeclaredParameter(
      String name,
      PythonDeclaration declaration,
      DeclaredFormula formula,
      boolean real,
      Optional<SlhaPlace> place) {}

  private final Map<String, DeclaredParameter> parameters = new LinkedHashMap<>();
  private final Map<String, ModelFunction> functions = new HashMap<>();
  private final List<DeclaredParameter> inOrder = new ArrayList<>();
  private final Set<String> strongInputs = new HashSet<>();
  private final Set<String> running = new HashSet<>();
  private final Map<DeclaredFormula, Boolean> runningFormulas = new ConcurrentHashMap<>();

  ParameterTable(List<PythonDeclaration> declared, List<PythonDeclaration> declaredFunctions) {
    Map<String, Set<String>> uses = new LinkedHashMap<>();
    for (PythonDeclaration declaration : declared) {
      DeclaredParameter parameter = parameter(declaration);
      if (parameters.put(parameter.name(), parameter) != null) {
        throw declaration.error(parameter.name() + " is declared twice. Remove one of them");
      }
      uses.put(
          parameter.name(),
          parameter.place().isPresent() ? new HashSet<>() : namesIn(parameter.formula()));
    }
    for (PythonDeclaration function : declaredFunctions) {
      // A function without a formula is written in Fortran, unless it is one of the usual ones.
      if (function.find("expression") instanceof String text && !text.isBlank()) {
        List<String> arguments =
            function.list("arguments").stream().map(a -> function.word(a, "arguments")).toList();
        DeclaredFormula body = new DeclaredFormula(text);
        functions.put(function.name(), new ModelFunction(arguments, body));
        Set<String> names = namesIn(body);
        arguments.forEach(names::remove);
        uses.putIfAbsent(function.name(), names);
      }
    }
    for (String name : List.of(ALPHA_S, G_S)) {
      if (find(name).flatMap(DeclaredParameter::place).isPresent()) {
        strongInputs.add(name);
      }
    }
    if (strongInputs.isEmpty() && parameters.containsKey(ALPHA_S)) {
      strongInputs.add(ALPHA_S);
    }
    sort(uses);
  }

  private static DeclaredParameter parameter(PythonDeclaration declaration) {
    SlhaPlace place = null;
    if (declaration.word("nature").equals("external")) {
      place =
          new SlhaPlace(
              declaration.word("lhablock"),
              declaration.list("lhacode").stream()
                  .map(index -> declaration.integer(index, "lhacode"))
                  .toList());
      if (place.block().equals(SlhaPlace.DECAY) && place.indices().size() != 1) {
        throw declaration.error("the lhacode of a width must be one PDG code");
      }
    }
    return new DeclaredParameter(
        declaration.name(),
        declaration,
        new DeclaredFormula(declaration.get("value")),
        "real".equals(declaration.find("type")),
        Optional.ofNullable(place));
  }

  /** The names in a formula. One that does not parse has none, and is refused when it is used. */
  private static Set<String> namesIn(DeclaredFormula formula) {
    Set<String> names = new HashSet<>();
    try {
      formula.get().forEachName(names::add);
      return names;
    } catch (PythonFault fault) {
      return new HashSet<>();
    }
  }

  /** Puts each parameter after those that it uses, by Kahn's algorithm. Cycles come last. */
  private void sort(Map<String, Set<String>> uses) {
    Map<String, List<String>> users = new HashMap<>();
    List<String> ready = new ArrayList<>();
    uses.forEach(
        (name, used) -> {
          used.removeIf(other -> !uses.containsKey(other));
          used.forEach(other -> users.computeIfAbsent(other, o -> new ArrayList<>()).add(name));
          if (used.isEmpty()) {
            ready.add(name);
          }
        });
    for (int i = 0; i < ready.size(); i++) {
      String name = ready.get(i);
      for (String user : users.getOrDefault(name, List.of())) {
        Set<String> waiting = uses.getOrDefault(user, new HashSet<>());
        if (waiting.remove(name) && waiting.isEmpty()) {
          ready.add(user);
        }
      }
    }
    Set<String> all = new LinkedHashSet<>(ready);
    all.addAll(parameters.keySet());
    all.forEach(name -> find(name).ifPresent(inOrder::add));
    List<String> reached = new ArrayList<>(strongInputs);
    for (int i = 0; i < reached.size(); i++) {
      if (running.add(reached.get(i))) {
        reached.addAll(users.getOrDefault(reached.get(i), List.of()));
      }
    }
  }

  Optional<DeclaredParameter> find(@Nullable String name) {
    return Optional.ofNullable(parameters.get(name));
  }

  /** All of them, as they are declared. */
  List<DeclaredParameter> all() {
    return List.copyOf(parameters.values());
  }

  List<DeclaredParameter> externals() {
    return parameters.values().stream().filter(p -> p.place().isPresent()).toList();
  }

  /** All of them, each after those that it uses. */
  List<DeclaredParameter> inOrder() {
    return inOrder;
  }

  Map<String, ModelFunction> functions() {
    return functions;
  }

  /** Whether this is aS or G, and takes its value straight from the strong coupling. */
  boolean isStrongInput(String name) {
    return strongInputs.contains(name);
  }

  /** Whether a parameter's or a function's formula leads to the strong coupling. */
  boolean runs(String name) {
    return running.contains(name);
  }

  boolean runs(DeclaredFormula formula) {
    return runningFormulas.computeIfAbsent(
        formula, f -> !Collections.disjoint(running, namesIn(f)));
  }
}
