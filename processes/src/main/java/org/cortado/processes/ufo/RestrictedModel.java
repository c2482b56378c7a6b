package org.cortado.processes.ufo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.DeclaredModel.DeclaredTerm;
import org.cortado.processes.ufo.DeclaredModel.DeclaredVertex;
import org.cortado.processes.ufo.ModelRestriction.SignedTie;
import org.cortado.processes.ufo.ParameterTable.DeclaredParameter;
import org.cortado.processes.ufo.StructureBuilder.BuiltStructure;
import org.cortado.processes.ufo.files.ModelFolder;
import org.cortado.processes.ufo.python.PythonFault;

/** A model after its restriction: all that its parameter points have in common. */
final class RestrictedModel {
  private final Path location;
  private final String name;
  private final Map<String, byte[]> files;
  private final Optional<String> restriction;
  private final DeclaredModel declared;
  private final ModelRestriction rules;
  private final List<DeclaredVertex> vertices = new ArrayList<>();
  private final List<UfoOrder> orders;
  private final Map<List<Object>, BuiltStructure> structures = new ConcurrentHashMap<>();
  private final Map<String, List<DeclaredParameter>> byLowerCase = new HashMap<>();

  RestrictedModel(
      Path location,
      ModelFolder folder,
      Optional<String> restriction,
      DeclaredModel declared,
      ModelRestriction rules) {
    this.location = location;
    this.name = folder.name();
    this.files = new TreeMap<>(folder.read());
    this.restriction = restriction;
    this.declared = declared;
    this.rules = rules;
    Set<String> used = new LinkedHashSet<>();
    for (DeclaredVertex vertex : declared.vertices()) {
      List<DeclaredTerm> terms = new ArrayList<>(vertex.terms());
      terms.removeIf(term -> rules.vanishing().contains(term.coupling().declaration()));
      terms.forEach(term -> used.addAll(term.coupling().orders().keySet()));
      if (!terms.isEmpty()) {
        vertices.add(new DeclaredVertex(vertex.declaration(), vertex.pdgs(), terms));
      }
    }
    orders = orders(used);
    for (DeclaredParameter parameter : declared.parameters().all()) {
      byLowerCase.computeIfAbsent(lower(parameter.name()), n -> new ArrayList<>()).add(parameter);
    }
  }

  /** An order that is not declared has MadGraph's default weight, and no cap. */
  private List<UfoOrder> orders(Set<String> used) {
    List<UfoOrder> list = new ArrayList<>(declared.orders().values());
    list.removeIf(order -> !used.contains(order.name()));
    for (String order : used) {
      if (!declared.orders().containsKey(order)) {
        boolean weak = order.equals("QED") && used.equals(Set.of("QCD", "QED"));
        list.add(new UfoOrder(order, weak ? 2 : 1, 99));
      }
    }
    return List.copyOf(list);
  }

  /** The external parameter that a user names. A frozen one may be set to the value that it has. */
  DeclaredParameter adjustable(String written, double value) {
    DeclaredParameter parameter = named(written);
    String own = parameter.name();
    String unrestricted = " Use another restriction, or none with " + name + "-full.";
    Double frozen = rules.frozen().get(own);
    SignedTie<String> tie = rules.ties().get(own);
    if (parameter.place().isEmpty()) {
      throw new ProcessException(
          "%s is an internal parameter of %s, which follows from others (%s, line %d). Set those."
              .formatted(
                  own, name, parameter.declaration().file(), parameter.declaration().line()));
    } else if (frozen != null && frozen != value) {
      throw new ProcessException(
          "The restriction '%s' freezes %s at %d.%s"
              .formatted(restriction.orElse(""), own, frozen.intValue(), unrestricted));
    } else if (tie != null) {
      throw new ProcessException(
          "The restriction '%s' ties %s to %s%s, so set that.%s"
              .formatted(
                  restriction.orElse(""), own, tie.sign() < 0 ? "-" : "", tie.to(), unrestricted));
    }
    return parameter;
  }

  private DeclaredParameter named(String written) {
    String bare = written.replaceFirst("(?i)^mdl_", "");
    Optional<DeclaredParameter> exact =
        declared.parameters().find(written).or(() -> declared.parameters().find(bare));
    List<DeclaredParameter> alike = byLowerCase.getOrDefault(lower(bare), List.of());
    List<DeclaredParameter> external = alike.stream().filter(p -> p.place().isPresent()).toList();
    if (exact.isPresent()) {
      return exact.get();
    } else if (external.size() == 1 || alike.size() == 1) {
      return external.isEmpty() ? alike.get(0) : external.get(0);
    }
    List<String> nearest =
        declared.parameters().externals().stream()
            .map(DeclaredParameter::name)
            .filter(other -> !rules.constrains(other))
            .sorted(Comparator.comparingInt(other -> -sharedStart(lower(other), lower(bare))))
            .toList();
    throw new ProcessException(
        "The model %s has no parameter %s. Those that can be set are %s."
            .formatted(name, PythonFault.quoted(written), some(nearest)));
  }

  private static int sharedStart(String a, String b) {
    int length = 0;
    while (length < Math.min(a.length(), b.length()) && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** The first few of a list, for a message. */
  static String some(List<String> names) {
    int shown = Math.min(names.size(), 6);
    return String.join(", ", names.subList(0, shown))
        + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
  }

  /** A digest that has taken in the files and the restriction. */
  MessageDigest digest() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      files.forEach(
          (file, content) -> {
            digest.update((file + "\n" + content.length + "\n").getBytes(UTF_8));
            digest.update(content);
          });
      digest.update((restriction.orElse("") + "\n").getBytes(UTF_8));
      return digest;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }

  Path location() {
    return location;
  }

  String name() {
    return name;
  }

  Map<String, byte[]> files() {
    return files;
  }

  Optional<String> restriction() {
    return restriction;
  }

  DeclaredModel declared() {
    return declared;
  }

  ModelRestriction rules() {
    return rules;
  }

  List<DeclaredVertex> vertices() {
    return vertices;
  }

  List<UfoOrder> orders() {
    return orders;
  }

  /** The structures that hold no parameter, which the points share. */
  Map<List<Object>, BuiltStructure> structures() {
    return structures;
  }
}
