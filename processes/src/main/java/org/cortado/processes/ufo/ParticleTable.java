package org.cortado.processes.ufo;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cortado.processes.ufo.python.PythonDeclaration;

/** A model's physical particles and antiparticles, with their names. */
final class ParticleTable {
  /** MadGraph's names, as code:particle or code:particle:antiparticle. The Higgs keeps its own. */
  private static final String USUAL_NAMES =
      "1:d:d~ 2:u:u~ 3:s:s~ 4:c:c~ 5:b:b~ 6:t:t~ 11:e-:e+ 12:ve:ve~ 13:mu-:mu+ 14:vm:vm~"
          + " 15:ta-:ta+ 16:vt:vt~ 21:g 22:a 23:z 24:w+:w- 35:h2 36:h3 37:h+:h-"
          + " 1000001:dl:dl~ 1000002:ul:ul~ 1000003:sl:sl~ 1000004:cl:cl~ 1000005:b1:b1~"
          + " 1000006:t1:t1~ 2000001:dr:dr~ 2000002:ur:ur~ 2000003:sr:sr~ 2000004:cr:cr~"
          + " 2000005:b2:b2~ 2000006:t2:t2~ 1000011:el-:el+ 1000012:sve:sve~ 1000013:mul-:mul+"
          + " 1000014:svm:svm~ 1000015:ta1-:ta1+ 1000016:svt:svt~ 2000011:er-:er+"
          + " 2000013:mur-:mur+ 2000015:ta2-:ta2+ 1000021:go 1000022:n1 1000023:n2 1000025:n3"
          + " 1000035:n4 1000024:x1+:x1- 1000037:x2+:x2-";

  /**
   * A particle or an antiparticle.
   *
   * @param sign −1 if the declaration is that of its antiparticle
   * @param clash whether another particle has the same code
   */
  record DeclaredParticle(
      int pdg,
      PythonDeclaration declaration,
      int sign,
      boolean selfConjugate,
      String mass,
      String width,
      boolean clash) {}

  private final Map<Integer, DeclaredParticle> particles = new LinkedHashMap<>();
  private final Map<String, Integer> declaredNames = new LinkedHashMap<>();
  private final Map<Integer, String> names = new HashMap<>();

  ParticleTable(List<PythonDeclaration> declared, ParameterTable parameters) {
    Set<String> spellings = new HashSet<>();
    declared.forEach(p -> spellings.addAll(List.of(p.name(), p.word("antiname"))));
    // MadGraph writes names in lower case unless two would then be the same.
    boolean lower =
        spellings.stream().map(ParticleTable::lower).distinct().count() == spellings.size();
    for (PythonDeclaration particle : declared) {
      if (!isUnphysical(particle)) {
        int first = particle.integer("pdg_code") < 0 ? -1 : 1;
        boolean selfConjugate = particle.name().equals(particle.word("antiname"));
        for (int sign : selfConjugate ? List.of(1) : List.of(first, -first)) {
          String name = particle.word(sign > 0 ? "name" : "antiname");
          add(particle, sign, selfConjugate, lower ? lower(name) : name, parameters);
        }
      }
    }
    rename();
  }

  private void add(
      PythonDeclaration particle,
      int sign,
      boolean selfConjugate,
      String name,
      ParameterTable parameters) {
    int pdg = sign * particle.integer("pdg_code");
    String earlier = names.putIfAbsent(pdg, name);
    if (earlier == null || !earlier.equals(name)) {
      String mass = parameter(particle, "mass", parameters);
      String width = parameter(particle, "width", parameters);
      particles.put(
          pdg,
          new DeclaredParticle(pdg, particle, sign, selfConjugate, mass, width, earlier != null));
      declaredNames.putIfAbsent(name, pdg);
    }
  }

  private static String parameter(
      PythonDeclaration particle, String field, ParameterTable parameters) {
    Object value = particle.get(field);
    String name =
        value instanceof String
            ? particle.word(field)
            : particle.declaration(value, field, "Parameter").name();
    return name.equalsIgnoreCase(ParameterTable.ZERO) && parameters.find(name).isEmpty()
        ? ParameterTable.ZERO
        : name;
  }

  /** A usual name that another particle of the model has is left to that one. */
  private void rename() {
    Map<Integer, String> usual = new LinkedHashMap<>();
    for (String entry : USUAL_NAMES.split(" ", -1)) {
      String[] parts = entry.split(":", -1);
      for (int i = 1; i < parts.length; i++) {
        usual.put((i == 1 ? 1 : -1) * Integer.parseInt(parts[0]), parts[i]);
      }
    }
    usual.forEach(
        (pdg, name) -> {
          if (!names.containsValue(name)) {
            names.replace(pdg, name);
          }
        });
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Whether it is a ghost or a Goldstone boson. */
  static boolean isUnphysical(PythonDeclaration particle) {
    return particle.integer("spin") < 0
        || particle.flag("GhostNumber", false)
        || particle.flag("goldstone", false)
        || particle.flag("GoldstoneBoson", false)
        || particle.flag("goldstoneboson", false);
  }

  List<DeclaredParticle> all() {
    return List.copyOf(particles.values());
  }

  String name(int pdg) {
    return Optional.ofNullable(names.get(pdg)).orElseThrow();
  }

  Map<String, Integer> declaredNames() {
    return Collections.unmodifiableMap(declaredNames);
  }
}
