package org.cortado.processes.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParticle;
import org.cortado.processes.ufo.UfoRefusal;

/** The names that a process may use: particles, the standard groups and the user's own. */
public final class ParticleNames {
  private final Particles particles;
  private final Optional<UfoModel> ufo;
  private final OrderNames orders;
  private final Map<String, List<Integer>> groups;
  private final Map<String, List<Integer>> all = new LinkedHashMap<>();

  private ParticleNames(
      Particles particles, Optional<UfoModel> ufo, Map<String, List<Integer>> groups) {
    this.particles = particles;
    this.ufo = ufo;
    this.groups = Collections.unmodifiableMap(groups);
    orders = ufo.map(OrderNames::of).orElse(OrderNames.STANDARD);
    particles.all().forEach(id -> all.put(particles.name(id), List.of(id)));
    all.putAll(groups);
  }

  /** The particles and the groups p, p~, j, l+, l-, vl and vl~, with so many quarks in p and j. */
  public static ParticleNames standard(int flavours) {
    return new ParticleNames(Particles.STANDARD, Optional.empty(), standardGroups(flavours));
  }

  /**
   * The names of a UFO model. The standard groups have those of their members that it has, and p
   * and j only the massless ones. A particle's name hides a group's.
   */
  public static ParticleNames of(ModelParameters model, int flavours) {
    Particles particles = model.particles();
    Map<String, List<Integer>> groups = standardGroups(flavours);
    groups.replaceAll(
        (name, ids) ->
            ids.stream()
                .filter(id -> particles.has(id) && !(Pdg.isQuark(id) && model.mass(id) > 0))
                .toList());
    groups.values().removeIf(List::isEmpty);
    particles.all().forEach(id -> groups.remove(particles.name(id)));
    return new ParticleNames(particles, model.ufo(), groups);
  }

  private static Map<String, List<Integer>> standardGroups(int flavours) {
    List<Integer> partons = new ArrayList<>(List.of(Pdg.GLUON));
    for (int quark = 1; quark <= flavours; quark++) {
      partons.add(quark);
      partons.add(-quark);
    }
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (String name : List.of("p", "p~", "j")) {
      groups.put(name, List.copyOf(partons));
    }
    groups.put("l+", List.of(-11, -13));
    groups.put("l-", List.of(11, 13));
    groups.put("vl", List.of(12, 14, 16));
    groups.put("vl~", List.of(-12, -14, -16));
    return groups;
  }

  /**
   * These names and one more group, which may replace a standard one.
   *
   * @param members particles, PDG numbers or earlier groups, with spaces between them
   */
  public ParticleNames withGroup(String name, String members) {
    if (!name.matches(ufo.isEmpty() ? "[a-z][a-z_]{0,19}[-+~]?" : "[a-z]\\w{0,19}[-+~]?")) {
      throw new ProcessException(
          "'" + name + "' cannot name a group; use up to 20 letters, and perhaps a last +, - or ~");
    }
    if (all.containsKey(name) && !groups.containsKey(name)) {
      throw new ProcessException("'" + name + "' is a particle; give the group another name");
    }
    List<Integer> ids =
        slots(members).stream().flatMap(slot -> slot.ids().stream()).distinct().toList();
    if (ids.isEmpty()) {
      throw new ProcessException("the group '" + name + "' is empty; list its particles");
    }
    if (Set.of("p", "p~", "j").contains(name)
        && !ids.stream().allMatch(id -> Pdg.isParton(id) && Math.abs(id) != Pdg.TOP)) {
      throw new ProcessException(
          "'" + name + "' holds only gluons and quarks up to b; give the group another name");
    }
    Map<String, List<Integer>> extended = new LinkedHashMap<>(groups);
    extended.put(name, ids);
    if (name.equals("p")) {
      extended.put("p~", ids.stream().map(particles::anti).toList());
    }
    return new ParticleNames(particles, ufo, extended);
  }

  public Particles particles() {
    return particles;
  }

  /** The particle of this name or number, if the model has it but Cortado cannot take it. */
  Optional<UfoParticle> unusable(String word) {
    return ufo.stream()
        .flatMap(model -> model.particles().stream())
        .filter(particle -> particle.refusal().isPresent())
        .filter(p -> word.equalsIgnoreCase(p.name()) || word.equals(String.valueOf(p.pdg())))
        .findFirst();
  }

  /**
   * Refuses a text with a particle's name that would be another's in lower case, as T is beside t.
   */
  public void requireCaseless(String text) {
    String words = text.replaceAll("\\{[^{}]*\\}", " ");
    for (UfoParticle particle : ufo.map(UfoModel::particles).orElse(List.of())) {
      String name = particle.name();
      String lower = name.toLowerCase(Locale.ROOT);
      if (!name.equals(lower)
          && particles.all().stream()
              .anyMatch(id -> id != particle.pdg() && particles.name(id).equals(lower))
          && Pattern.compile("(?<!\\w)\\d*" + Pattern.quote(name) + "(?![\\w~+'-])")
              .matcher(words)
              .find()) {
        throw new ProcessException(
            "names are read in any case, so %s would be taken for %s; write its PDG number, %s"
                .formatted(name, lower, particle.pdg()));
      }
    }
  }

  OrderNames orders() {
    return orders;
  }

  /** The PDG numbers of each group, without the names of single particles. */
  public Map<String, List<Integer>> groups() {
    return groups;
  }

  /** Reads a list of particles such as {@code e+ ve 2j}. */
  public List<ParticleSlot> slots(String text) {
    requireCaseless(text);
    List<ParticleSlot> slots = new ArrayList<>();
    for (String word : Typography.plain(text).toLowerCase(Locale.ROOT).split("\\s+", -1)) {
      Optional<UfoRefusal> refusal = unusable(word).flatMap(UfoParticle::refusal);
      if (refusal.isPresent()) {
        throw refusal.get().exception();
      }
      if (!word.isEmpty()) {
        slots.addAll(new WordReader(all, particles, ufo).read(word));
      }
    }
    return slots;
  }
}
