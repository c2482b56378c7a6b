package org.cortado.generator.card;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.generator.expression.Vocabulary;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.syntax.ParticleNames;

/** The standard groups of particles and the card's own. */
final class ParticleGroups {
  private final ParticleNames names;
  private final Map<String, List<Integer>> own = new LinkedHashMap<>();

  ParticleGroups(ParticleNames standard, Map<String, Setting> definitions) {
    ParticleNames known = standard;
    for (Map.Entry<String, Setting> entry : definitions.entrySet()) {
      ParticleNames before = known;
      Setting setting = entry.getValue();
      String members = setting.items().stream().map(Setting::text).collect(Collectors.joining(" "));
      known = setting.blame(() -> before.withGroup(entry.getKey(), members.replace(',', ' ')));
    }
    names = known;
    definitions.keySet().forEach(name -> own.put(name, ids(name).toList()));
  }

  Map<String, List<Integer>> own() {
    return own;
  }

  /** The positive PDG numbers of the quarks in these groups. */
  Set<Integer> quarksIn(String... groups) {
    return Stream.of(groups)
        .flatMap(this::ids)
        .filter(Pdg::isQuark)
        .map(Math::abs)
        .collect(Collectors.toSet());
  }

  /**
   * The particle names that processes may use. A PDF gives massless partons, so a massive quark is
   * left out of p.
   */
  ParticleNames forProcesses(ModelParameters model) {
    ParticleNames result = names;
    for (String proton : List.of("p", "p~")) {
      List<String> light =
          ids(proton).filter(id -> model.mass(id) == 0).map(model.particles()::name).toList();
      result = light.isEmpty() ? result : result.withGroup(proton, String.join(" ", light));
    }
    return result;
  }

  /**
   * The particle names that expressions may use, which include l, e, w and their like for either
   * charge. The Standard Model's are there in any model, since the default cuts use them.
   */
  Vocabulary forExpressions(ModelParameters model) {
    Map<String, List<Integer>> all = new HashMap<>();
    all.putAll(ParticleNames.standard(0).groups());
    for (Particles particles : List.of(Particles.STANDARD, model.particles())) {
      for (int id : particles.all()) {
        all.put(particles.name(id), List.of(id));
      }
    }
    all.putAll(names.groups());
    all.putIfAbsent("l", Stream.concat(ids("l+"), ids("l-")).distinct().toList());
    for (Particles particles : List.of(Particles.STANDARD, model.particles())) {
      for (int id : particles.all()) {
        if (id > 0 && particles.name(id).matches(".*[-+]")) {
          all.putIfAbsent(ModelReader.stem(id, particles), List.of(id, -id));
        }
      }
    }
    return new Vocabulary(all, model);
  }

  private Stream<Integer> ids(String group) {
    return names.groups().getOrDefault(group, List.of()).stream();
  }
}
