package org.cortado.processes.ufo.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.python.PythonNode.PythonNodeKind;
import org.cortado.processes.ufo.python.PythonToken.PythonTokenKind;
import org.cortado.processes.ufo.python.PythonValues.DeclaringCode;
import org.cortado.processes.ufo.python.PythonValues.ModuleName;

/**
 * Reads the statements of one module. It follows imports, assignments, {@code try} and constant
 * {@code if}s. Other code is passed over if it cannot change the model, and is refused if it can.
 */
final class PythonStatements {
  private static final Set<String> BLOCKS =
      Set.of("if elif else try except finally def class for while with".split(" "));
  private static final Set<String> HARMLESS = Set.of("pass", "print", "assert", "global");
  private static final Set<String> RUNNERS = Set.of("exec", "execfile", "eval", "setattr");

  /**
   * The lists of object_library.py, which is not read, so that a star import binds none of them.
   */
  private static final Pattern LISTS =
      Pattern.compile("all_(particles|parameters|vertices|couplings|lorentz|orders)");

  private final PythonModules modules;
  private final PythonValues values;
  private final String file;
  private final PythonLexer lexer;
  private List<PythonToken> tokens = List.of();
  private int line;

  PythonStatements(PythonModules modules, PythonValues values, String file, String text) {
    this.modules = modules;
    this.values = values;
    this.file = file;
    this.lexer = new PythonLexer(text);
  }

  void read() {
    try {
      advance();
      block(-1);
    } catch (PythonFault fault) {
      throw new ProcessException(
          "%s, line %d: %s. A model is read and never run, so write it as plain declarations."
              .formatted(file, line, fault.getMessage()));
    }
  }

  private void advance() {
    try {
      tokens = lexer.next();
    } finally {
      line = lexer.line();
    }
  }

  private boolean inside(int outerIndent) {
    return !tokens.isEmpty() && lexer.indent() > outerIndent;
  }

  private void block(int outerIndent) {
    modules.enter();
    boolean elseApplies = false;
    while (inside(outerIndent)) {
      values.atLine(line);
      PythonToken first = tokens.get(0);
      if (first.kind() == PythonTokenKind.WORD && BLOCKS.contains(first.text())) {
        elseApplies = compound(first.text(), elseApplies);
      } else {
        simple(tokens);
        advance();
      }
    }
    modules.leave();
  }

  /** Reads or skips a statement with a body, and says whether an else after it applies. */
  private boolean compound(String keyword, boolean elseApplies) {
    List<PythonToken> header = split(tokens, ":").get(0);
    if (header.size() == tokens.size()) {
      throw new PythonFault("a colon is missing");
    }
    List<PythonToken> rest = tokens.subList(header.size() + 1, tokens.size());
    boolean conditional = keyword.equals("if") || (keyword.equals("elif") && elseApplies);
    boolean taken =
        conditional
            ? holds(header.subList(1, header.size()))
            : keyword.equals("try")
                || keyword.equals("finally")
                || (keyword.equals("else") && elseApplies);
    int indent = lexer.indent();
    if (taken) {
      simple(rest);
      advance();
      block(indent);
      return keyword.equals("try");
    }
    int start = line;
    boolean code = Set.of("def", "class", "for", "while", "with").contains(keyword);
    boolean declares = code && changesModel(tokens);
    for (advance(); inside(indent); advance()) {
      declares |= code && changesModel(tokens);
      if (code && !keyword.equals("def") && !keyword.equals("class")) {
        forget(tokens);
      }
    }
    if (keyword.equals("def") || keyword.equals("class")) {
      String name = header.get(Math.min(1, header.size() - 1)).text();
      values.names().put(name, declares ? new DeclaringCode(name) : codeResult());
    } else if (declares) {
      line = start;
      throw new PythonFault("this '" + keyword + "' could change the model");
    } else if (code) {
      forget(rest);
    }
    return conditional || (keyword.equals("except") && elseApplies);
  }

  private boolean holds(List<PythonToken> condition) {
    if (!condition.isEmpty() && condition.get(0).is("__name__")) {
      return false;
    }
    return PythonValues.isTrue(values.of(PythonParser.parse(condition)));
  }

  private void simple(List<PythonToken> statements) {
    for (List<PythonToken> statement : split(statements, ";")) {
      if (statement.isEmpty() || HARMLESS.contains(statement.get(0).text())) {
        continue;
      }
      if (statement.get(0).is("import") || statement.get(0).is("from")) {
        imports(statement);
      } else if (statement.get(0).is("raise")) {
        throw new PythonFault("the model raises an error here");
      } else {
        assignment(statement);
      }
    }
  }

  private void imports(List<PythonToken> statement) {
    List<List<PythonToken>> halves = split(statement, "import");
    if (halves.size() != 2) {
      throw new PythonFault("this import is not understood");
    }
    List<PythonToken> source = halves.get(0);
    PythonToken last = source.isEmpty() ? null : source.get(source.size() - 1);
    String module = last == null || last.is(".") ? null : last.text();
    List<PythonToken> names =
        halves.get(1).stream().filter(token -> !token.is("(") && !token.is(")")).toList();
    for (List<PythonToken> item : split(names, ",")) {
      if (item.isEmpty()) {
        continue;
      }
      int size = item.size();
      String alias = item.get(size - 1).text();
      String name = size > 2 && item.get(size - 2).is("as") ? item.get(size - 3).text() : alias;
      if (module == null) {
        values.names().put(alias, new ModuleName(name));
      } else if (name.equals("*")) {
        Map<String, Object> imported = Map.copyOf(modules.namesOf(module));
        modules.spend(16L * imported.size());
        values.names().putAll(imported);
      } else if (PythonDeclaration.CLASSES.containsKey(name) && !alias.equals(name)) {
        values.names().put(alias, new DeclaringCode(alias));
      } else {
        // What is no name of that module may be a module of that package.
        values.names().put(alias, modules.namesOf(module).getOrDefault(name, new ModuleName(name)));
      }
    }
  }

  private void assignment(List<PythonToken> statement) {
    List<List<PythonToken>> parts = split(statement, "=");
    List<List<PythonToken>> increment = split(statement, "+=");
    List<PythonNode> nodes = new ArrayList<>();
    try {
      for (List<PythonToken> part : increment.size() == 2 ? increment : parts) {
        nodes.add(PythonParser.parse(part));
      }
    } catch (PythonFault fault) {
      if (changesModel(statement)) {
        throw fault;
      }
      forget(statement);
      return;
    }
    PythonNode source = nodes.remove(nodes.size() - 1);
    if (increment.size() == 2) {
      source = new PythonNode(PythonNodeKind.SUM, "", 0, List.of(nodes.get(0), source));
    }
    for (PythonToken token : statement) {
      if (token.kind() == PythonTokenKind.WORD && isReflective(token.text())) {
        throw new PythonFault(PythonFault.quoted(token.text()) + " could change the model");
      }
    }
    Object value = values.of(source);
    nodes.forEach(target -> assign(target, value));
  }

  private void assign(PythonNode target, Object value) {
    if (target.kind() == PythonNodeKind.NAME) {
      values.names().put(target.text(), value);
    } else if (target.kind() == PythonNodeKind.SEQUENCE) {
      for (int i = 0; i < target.children().size(); i++) {
        assign(
            target.child(i),
            value instanceof List<?> list && i < list.size() ? list.get(i) : codeResult());
      }
    } else {
      Object owner = target.children().isEmpty() ? codeResult() : values.of(target.child(0));
      if (owner instanceof PythonDeclaration changed && target.kind() == PythonNodeKind.ATTRIBUTE) {
        changed.fields().put(target.text(), value);
      } else if (!(owner instanceof PythonUnknown)) {
        throw new PythonFault("this assignment could change the model");
      }
    }
  }

  /** Whether code that is not followed names a class, a list or a declaration of the model. */
  private boolean changesModel(List<PythonToken> code) {
    for (int i = 0; i < code.size(); i++) {
      PythonToken token = code.get(i);
      if (token.kind() == PythonTokenKind.WORD) {
        Object value = values.names().get(token.text());
        if (value instanceof ModuleName module && i + 2 < code.size() && code.get(i + 1).is(".")) {
          value = modules.namesOf(module.name()).get(code.get(i + 2).text());
        }
        if (PythonDeclaration.CLASSES.containsKey(token.text())
            || isReflective(token.text())
            || value instanceof DeclaringCode
            || (value instanceof PythonDeclaration named && !named.type().equals("Function"))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isReflective(String word) {
    return RUNNERS.contains(word)
        || LISTS.matcher(word).matches()
        || (word.startsWith("all_") && values.names().get(word) instanceof ModuleName);
  }

  /** Every variable that such code names may have changed. */
  private void forget(List<PythonToken> code) {
    for (PythonToken token : code) {
      if (token.kind() == PythonTokenKind.WORD
          && !Set.of("True", "False", "None").contains(token.text())
          && !(values.names().get(token.text()) instanceof ModuleName)) {
        values.names().replace(token.text(), codeResult());
      }
    }
  }

  private PythonUnknown codeResult() {
    return PythonValues.unknown("it comes from code near line " + line + " that is not run");
  }

  /** Cuts at a sign or keyword outside brackets. */
  private static List<List<PythonToken>> split(List<PythonToken> tokens, String separator) {
    List<List<PythonToken>> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < tokens.size(); i++) {
      PythonToken token = tokens.get(i);
      char sign = token.kind() == PythonTokenKind.SIGN ? token.text().charAt(0) : ' ';
      if (sign == '(' || sign == '[' || sign == '{') {
        depth++;
      } else if (sign == ')' || sign == ']' || sign == '}') {
        depth--;
      } else if (depth == 0 && token.is(separator)) {
        parts.add(tokens.subList(start, i));
        start = i + 1;
      }
    }
    parts.add(tokens.subList(start, tokens.size()));
    return parts;
  }
}
