package org.cortado.processes.ufo.python;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.cortado.processes.ProcessException;
import org.jspecify.annotations.Nullable;

/**
 * A call of one of UFO's classes, such as {@code Vertex(...)}. Its fields are doubles, strings,
 * lists, maps, other declarations, or {@link PythonUnknown}. Declarations are equal only to
 * themselves.
 */
public final class PythonDeclaration {
  /** UFO's classes, with the fields that their first arguments fill. */
  static final Map<String, List<String>> CLASSES =
      Map.of(
          "Particle",
          List.of(
              "pdg_code name antiname spin color mass width texname antitexname charge".split(" ")),
          "Parameter",
          List.of("name", "nature", "type", "value", "texname", "lhablock", "lhacode"),
          "Vertex",
          List.of("name", "particles", "color", "lorentz", "couplings"),
          "Coupling",
          List.of("name", "value", "order"),
          "Lorentz",
          List.of("name", "spins", "structure"),
          "Function",
          List.of("name", "arguments", "expression"),
          "CouplingOrder",
          List.of("name", "expansion_order", "hierarchy", "perturbative_expansion"),
          "FormFactor",
          List.of("name", "type", "value"),
          "Propagator",
          List.of("name", "numerator", "denominator"));

  private final String type;
  private final Map<String, Object> fields;
  private final String file;
  private final int line;

  PythonDeclaration(String type, Map<String, Object> fields, String file, int line) {
    this.type = type;
    this.fields = fields;
    this.file = file;
    this.line = line;
  }

  public String type() {
    return type;
  }

  public String file() {
    return file;
  }

  public int line() {
    return line;
  }

  Map<String, Object> fields() {
    return fields;
  }

  /** Roughly the characters that the fields take, down to the items of their lists. */
  public long size() {
    return fields.values().stream().mapToLong(value -> size(value, 1)).sum();
  }

  private static long size(Object value, int levels) {
    Object parts = value instanceof Map<?, ?> map ? map.values() : value;
    if (parts instanceof Collection<?> items) {
      long size = 8L * items.size();
      for (Object item : levels > 0 ? items : List.of()) {
        size += size(item, levels - 1);
      }
      return size;
    }
    return value instanceof String text ? text.length() : 1;
  }

  /** A field, or null if it is missing or None. */
  public @Nullable Object find(String field) {
    Object value = fields.get(field);
    return value == PythonValues.NONE ? null : value;
  }

  public Object get(String field) {
    Object value = find(field);
    if (value == null) {
      throw error("the " + type + " has no " + field + ". Add it");
    }
    return value;
  }

  /** The name, which is printable and has no spaces. */
  public String name() {
    return word("name");
  }

  /** A string that is safe to show and to write into a card. */
  public String word(String field) {
    return word(get(field), field);
  }

  public String word(Object value, String field) {
    if (value instanceof String text) {
      String word = text.strip();
      boolean plain = !word.isEmpty() && word.length() <= 200;
      for (int i = 0; plain && i < word.length(); i++) {
        char c = word.charAt(i);
        plain = c > ' ' && c != '#' && c != '<' && c != '>' && c != '&' && (c < 127 || c > 160);
      }
      if (plain) {
        return word;
      }
    }
    throw wrong(value, field, "one word");
  }

  public double number(String field) {
    if (get(field) instanceof Double number && Double.isFinite(number)) {
      return number;
    }
    throw wrong(get(field), field, "a number");
  }

  public int integer(String field) {
    return integer(get(field), field);
  }

  public int integer(Object value, String field) {
    if (value instanceof Double number
        && number == Math.rint(number)
        && Math.abs(number) <= Integer.MAX_VALUE) {
      return number.intValue();
    }
    throw wrong(value, field, "an integer");
  }

  public boolean flag(String field, boolean otherwise) {
    Object value = find(field);
    if (value instanceof PythonUnknown) {
      throw wrong(value, field, "True or False");
    }
    return value == null ? otherwise : PythonValues.isTrue(value);
  }

  /** A field that is a list or a tuple; a single value counts as a list of one. */
  public List<?> list(String field) {
    return get(field) instanceof List<?> list ? list : List.of(get(field));
  }

  public Map<?, ?> map(String field) {
    if (get(field) instanceof Map<?, ?> map) {
      return map;
    }
    throw wrong(get(field), field, "a dictionary");
  }

  /** Part of a field, as a declaration of the given class. */
  public PythonDeclaration declaration(Object value, String field, String wanted) {
    if (value instanceof PythonDeclaration other && other.type.equals(wanted)) {
      return other;
    }
    throw wrong(value, field, "a " + wanted);
  }

  public ProcessException error(String cause) {
    return new ProcessException(file + ", line " + line + ": " + cause + ".");
  }

  private ProcessException wrong(Object value, String field, String wanted) {
    String reason = value instanceof PythonUnknown unknown ? ", but " + unknown.cause() : "";
    return error(field + " of this " + type + " needs " + wanted + reason);
  }
}
