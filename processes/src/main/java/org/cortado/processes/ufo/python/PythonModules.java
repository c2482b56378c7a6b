package org.cortado.processes.ufo.python;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The modules of one model. Each is read at most once, and only if it is needed. */
public final class PythonModules {
  private static final int MAX_DEPTH = 300;
  private static final long MAX_BUILT = 20_000_000;
  private static final int MAX_DECLARATIONS = 500_000;

  private final String model;
  private final Function<String, Optional<String>> sources;
  private final Map<String, Map<String, Object>> modules = new HashMap<>();
  private final List<PythonDeclaration> declarations = new ArrayList<>();
  private int depth;
  private long built;

  /**
   * Makes a reader.
   *
   * @param model what messages call the model's folder
   * @param sources gives a file's text, with \n for line ends, if it is there and is to be read
   */
  public PythonModules(String model, Function<String, Optional<String>> sources) {
    this.model = model;
    this.sources = sources;
  }

  /** Reads a module, if it is there, with those whose names it uses. */
  public void read(String module) {
    namesOf(module);
  }

  /** All declarations so far, in their order. */
  public List<PythonDeclaration> declared() {
    return List.copyOf(declarations);
  }

  /** The declarations of one class so far, in their order. */
  public List<PythonDeclaration> declared(String type) {
    return declarations.stream().filter(declared -> declared.type().equals(type)).toList();
  }

  Map<String, Object> namesOf(String module) {
    Map<String, Object> names = modules.get(module);
    if (names != null) {
      return names;
    }
    Optional<String> text = sources.apply(module + ".py");
    if (text.isEmpty()) {
      return Map.of();
    }
    String file = model + "/" + module + ".py";
    PythonValues values = new PythonValues(this, file);
    modules.put(module, values.names());
    depth += 10;
    enter();
    new PythonStatements(this, values, file, text.get()).read();
    depth -= 11;
    return values.names();
  }

  PythonDeclaration declare(PythonDeclaration declaration) {
    if (declarations.size() == MAX_DECLARATIONS) {
      throw new PythonFault("the model is beyond the limit of 500,000 declarations");
    }
    declarations.add(declaration);
    return declaration;
  }

  void enter() {
    if (++depth > MAX_DEPTH) {
      throw new PythonFault("imports, blocks and expressions are nested too deeply");
    }
  }

  void leave() {
    depth--;
  }

  /** Counts the bytes of what is put together from other values. */
  void spend(long bytes) {
    built += bytes;
    if (built > MAX_BUILT) {
      throw new PythonFault("the strings and lists that it joins are beyond the limit of 20 MB");
    }
  }
}
