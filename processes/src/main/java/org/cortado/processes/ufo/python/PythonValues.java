package org.cortado.processes.ufo.python;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cortado.processes.ufo.python.PythonNode.PythonNodeKind;

/** Folds the constant expressions of one module, and notes the declarations among them. */
final class PythonValues {
  static final Object NONE = new Object();

  /** A module, which is read when one of its names is first needed. */
  record ModuleName(String name) {}

  /** A function or class of the model's own that changes the model when it is called. */
  record DeclaringCode(String name) {}

  private final PythonModules modules;
  private final String file;
  private final Map<String, Object> names = new HashMap<>();
  private int line;

  PythonValues(PythonModules modules, String file) {
    this.modules = modules;
    this.file = file;
    names.putAll(Map.of("True", 1.0, "False", 0.0, "None", NONE));
  }

  Map<String, Object> names() {
    return names;
  }

  void atLine(int number) {
    line = number;
  }

  static boolean isTrue(Object value) {
    if (value instanceof PythonUnknown unknown) {
      throw new PythonFault("a condition is not constant: " + unknown.cause());
    }
    return !(value == NONE
        || (value instanceof Double number && number == 0)
        || (value instanceof String text && text.isEmpty())
        || (value instanceof List<?> list && list.isEmpty())
        || (value instanceof Map<?, ?> map && map.isEmpty()));
  }

  Object of(PythonNode node) {
    modules.enter();
    try {
      Object value = fold(node);
      return value instanceof PythonUnknown unknown
          ? new PythonUnknown(unknown.cause(), node)
          : value;
    } finally {
      modules.leave();
    }
  }

  private Object fold(PythonNode node) {
    return switch (node.kind()) {
      case NUMBER -> node.number();
      case STRING -> node.text();
      case NAME -> lookUp(names, node.text());
      case ATTRIBUTE -> attribute(of(node.child(0)), node.text());
      case CALL -> call(node);
      case SEQUENCE -> all(node.children());
      case DICTIONARY -> dictionary(all(node.children()));
      case SUBSCRIPT -> item(of(node.child(0)), of(node.child(1)));
      case NOT -> isTrue(of(node.child(0))) ? 0.0 : 1.0;
      case CONDITIONAL -> of(node.child(isTrue(of(node.child(0))) ? 1 : 2));
      case AND, OR -> logic(node);
      case DIVISOR, KEYWORD -> of(node.child(0));
      default -> arithmetic(node, all(node.children()));
    };
  }

  static Object lookUp(Map<String, Object> scope, String name) {
    Object value = scope.get(name);
    return value != null ? value : unknown(PythonFault.quoted(name) + " is not declared");
  }

  private List<Object> all(List<PythonNode> nodes) {
    List<Object> values = new ArrayList<>(nodes.size());
    for (PythonNode node : nodes) {
      values.add(of(node));
    }
    return values;
  }

  private Object attribute(Object owner, String name) {
    if (owner instanceof ModuleName module) {
      return lookUp(modules.namesOf(module.name()), name);
    } else if (owner instanceof PythonDeclaration declaration) {
      return lookUp(declaration.fields(), name);
    }
    return owner instanceof PythonUnknown ? owner : unknown("it uses " + PythonFault.quoted(name));
  }

  private Object call(PythonNode node) {
    PythonNode function = node.child(0);
    List<PythonNode> arguments = node.children().subList(1, node.children().size());
    List<String> positional = PythonDeclaration.CLASSES.get(function.text());
    if (positional != null && !(names.get(function.text()) instanceof DeclaringCode)) {
      Map<String, Object> fields = new HashMap<>();
      for (int i = 0; i < arguments.size(); i++) {
        PythonNode argument = arguments.get(i);
        if (argument.kind() == PythonNodeKind.KEYWORD) {
          fields.put(argument.text(), of(argument.child(0)));
        } else if (i < positional.size()) {
          fields.put(positional.get(i), of(argument));
        }
      }
      return modules.declare(new PythonDeclaration(function.text(), fields, file, line));
    }
    Object owner = function.kind() == PythonNodeKind.ATTRIBUTE ? of(function.child(0)) : NONE;
    if (owner instanceof PythonDeclaration particle && function.text().equals("anti")) {
      return modules.declare(antiparticle(particle));
    }
    Object callee = owner instanceof ModuleName ? attribute(owner, function.text()) : owner;
    if (function.kind() == PythonNodeKind.NAME) {
      callee = lookUp(names, function.text());
    }
    if (callee instanceof DeclaringCode
        || (callee instanceof PythonDeclaration declared && !declared.type().equals("Function"))
        || callee instanceof List
        || callee instanceof Map) {
      throw new PythonFault(
          "the call of " + PythonFault.quoted(function.text()) + " could change the model");
    }
    List<Object> values = all(arguments);
    if (function.text().equals("float") && values.size() == 1 && values.get(0) instanceof Double) {
      return values.get(0);
    }
    return unknown("it calls " + PythonFault.quoted(function.text()));
  }

  private PythonDeclaration antiparticle(PythonDeclaration particle) {
    Map<String, Object> fields = new HashMap<>(particle.fields());
    modules.spend(16L * fields.size());
    int colour = particle.integer("color");
    fields.put("pdg_code", -particle.number("pdg_code"));
    fields.put("name", particle.get("antiname"));
    fields.put("antiname", particle.get("name"));
    fields.put("charge", 0 - particle.number("charge"));
    fields.put("color", (double) (colour == 1 || colour == 8 ? colour : -colour));
    return new PythonDeclaration("Particle", fields, file, line);
  }

  private static Object dictionary(List<Object> items) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < items.size(); i += 2) {
      if (!isKey(items.get(i))) {
        return unknown("a key of a dictionary is not a constant");
      }
      map.put(items.get(i), items.get(i + 1));
    }
    return map;
  }

  /** Nested lists are no keys: they can share parts, and so take for ever to hash. */
  private static boolean isKey(Object key) {
    if (key instanceof List<?> list) {
      return list.size() <= 16 && list.stream().allMatch(Double.class::isInstance);
    }
    return key instanceof Double || key instanceof String;
  }

  private static Object item(Object owner, Object key) {
    Object found = owner instanceof Map<?, ?> map && isKey(key) ? map.get(key) : null;
    if (owner instanceof List<?> list
        && key instanceof Double i
        && Math.abs(i + .5) < list.size()) {
      found = list.get(Math.floorMod(i.intValue(), list.size()));
    }
    return found != null ? found : unknown("an item in square brackets is not there");
  }

  private Object logic(PythonNode node) {
    Object value = NONE;
    for (PythonNode operand : node.children()) {
      value = of(operand);
      if (value instanceof PythonUnknown || isTrue(value) == (node.kind() == PythonNodeKind.OR)) {
        break;
      }
    }
    return value;
  }

  private Object arithmetic(PythonNode node, List<Object> operands) {
    for (Object operand : operands) {
      if (operand instanceof PythonUnknown) {
        return operand;
      }
    }
    if (!operands.isEmpty() && operands.stream().allMatch(Double.class::isInstance)) {
      return numeric(node, operands);
    }
    boolean strings = operands.stream().allMatch(String.class::isInstance);
    if (node.kind() == PythonNodeKind.SUM && strings) {
      StringBuilder joined = new StringBuilder();
      for (Object operand : operands) {
        modules.spend(((String) operand).length());
        joined.append(operand);
      }
      return joined.toString();
    } else if (node.kind() == PythonNodeKind.SUM
        && operands.stream().allMatch(List.class::isInstance)) {
      List<Object> joined = new ArrayList<>();
      for (Object operand : operands) {
        modules.spend(8L * ((List<?>) operand).size());
        joined.addAll((List<?>) operand);
      }
      return joined;
    } else if (node.kind() == PythonNodeKind.COMPARISON && strings) {
      int order = ((String) operands.get(0)).compareTo((String) operands.get(1));
      return PythonNode.holds(order, node.text(), 0) ? 1.0 : 0.0;
    }
    return unknown("it is not a plain constant");
  }

  /** Division is always that of Python 3, as it is for MadGraph. */
  private static double numeric(PythonNode node, List<Object> operands) {
    double value = node.kind() == PythonNodeKind.NEGATION ? 0 : (Double) operands.get(0);
    for (int i = node.kind() == PythonNodeKind.NEGATION ? 0 : 1; i < operands.size(); i++) {
      double next = (Double) operands.get(i);
      value =
          switch (node.kind()) {
            case SUM -> value + next;
            case NEGATION -> value - next;
            case POWER -> Math.pow(value, next);
            case COMPARISON -> PythonNode.holds(value, node.text(), next) ? 1 : 0;
            default -> node.child(i).kind() == PythonNodeKind.DIVISOR ? value / next : value * next;
          };
    }
    return value;
  }

  static PythonUnknown unknown(String cause) {
    return new PythonUnknown(cause, null);
  }
}
