package org.cortado.generator.madgraph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.syntax.ParticleNames;
import org.cortado.processes.syntax.ProcessDefinition;
import org.cortado.processes.syntax.ProcessParser;

/**
 * Rewrites {@code define}, {@code generate} and {@code add process} lines as groups and processes
 * of a run card.
 */
final class ProcessLines {
  private static final Pattern DEFINE =
      Pattern.compile("define\\s+([^\\s=]+)\\s*=?([^/]*)(?:/(.*))?");
  private static final Pattern PROCESS = Pattern.compile("(?:generate|add\\s+process)\\s+(.*)");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\w+(?:\\^2)?\\s*(?:[<>=]?=\\s*\\d+)|(?:qed|qcd|weighted)(?:\\^2)?\\s*[<>]\\s*\\d+|\\w+(?:\\^2)?[<>]\\d+(?![^\\s,)])|@\\s*\\d+|\\$\\$|[$>,()/|]|(?:\\{[^{}]*\\}|[^\\s$>,()/|@])+|@");

  /** The run card's own groups and names in cuts cannot be labels. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "(massless_)?(jet|bjet|lepton|neutrino|heavy|any_lepton|any_jet|top|w_boson)|met|direct|decay|p~");

  private final ImportedModel model;
  private final Particles particles;
  private final Map<String, List<Integer>> labels = new HashMap<>();

  /**
   * The labels that were defined with bars. Between two arrows they ask for any member, and other
   * labels for all.
   */
  private final Set<String> alternatives = new HashSet<>();

  /** The groups that the processes use, by their names in the run card. */
  private final Map<String, List<Integer>> groups = new LinkedHashMap<>();

  private final List<String> texts = new ArrayList<>();
  private final List<ProcessDefinition> processes = new ArrayList<>();
  private final List<SourceLine> origins = new ArrayList<>();

  ProcessLines(List<SourceLine> lines, ImportedModel model) {
    this.model = model;
    particles = model.particles();
    ParticleNames known = model.names(4);
    labels.putAll(known.groups());
    labels.remove("p~");
    // MadGraph keeps the four light quarks in p and j whatever their masses.
    for (String label : List.of("p", "j")) {
      List<Integer> partons = Objects.requireNonNull(ParticleNames.standard(4).groups().get(label));
      labels.replace(label, partons.stream().filter(particles::has).toList());
    }
    for (SourceLine line : lines) {
      if (!line.startsWith("import")) {
        line.blame(
            () -> {
              known.requireCaseless(line.text());
              return line;
            });
      }
      String text = line.text().toLowerCase(Locale.ROOT);
      Matcher define = DEFINE.matcher(text);
      Matcher process = PROCESS.matcher(text);
      if (line.startsWith("import")) {
        fitPartons(line);
      } else if (define.matches()) {
        List<Integer> members = new ArrayList<>(ids(line, define.group(2)));
        members.removeAll(ids(line, Objects.requireNonNullElse(define.group(3), "")));
        if (members.isEmpty() || particle(define.group(1)).isPresent()) {
          throw line.error("a label needs members, and a name that no particle has");
        }
        labels.put(define.group(1), members);
        noteAlternatives(line, define.group(1), define.group(2));
      } else if (process.matches()) {
        add(line, process.group(1));
      } else {
        throw line.error("write define NAME = PARTICLES, generate PROCESS or add process PROCESS");
      }
    }
  }

  /**
   * Importing a model puts the b quark into {@code p} and {@code j} if it is massless, and else
   * takes it out.
   */
  private void fitPartons(SourceLine line) {
    // An earlier import may have another restriction, and later settings do not count.
    double bottom =
        Restriction.isStandard(line)
            ? Restriction.of(Optional.of(line)).getOrDefault("mb", 0.0)
            : model.mass(5);
    for (String label : List.of("p", "j")) {
      Set<Integer> members = new LinkedHashSet<>(labels.getOrDefault(label, List.of()));
      members.remove(Pdg.PHOTON);
      if (!particles.has(5) || bottom != 0) {
        members.removeAll(List.of(5, -5));
      } else if (!members.contains(5)) {
        members.addAll(List.of(5, -5));
      }
      labels.put(label, List.copyOf(members));
    }
  }

  private void noteAlternatives(SourceLine line, String label, String members) {
    alternatives.remove(label);
    if (members.contains("|")) {
      if (Stream.of(members.split("[|]", -1)).anyMatch(part -> ids(line, part).size() != 1)) {
        throw line.error(
            "each alternative of a label must be one particle; write the others in the process, as in > w+ w- | z h >");
      }
      alternatives.add(label);
    }
  }

  private Optional<Integer> particle(String word) {
    return particles.all().stream()
        .filter(id -> word.equals(particles.name(id)) || word.equals(id.toString()))
        .findFirst();
  }

  Optional<List<Integer>> members(String word) {
    return Optional.ofNullable(labels.get(word)).or(() -> particle(word).map(List::of));
  }

  private List<Integer> ids(SourceLine line, String words) {
    return Stream.of(words.split("[\\s|]+", -1))
        .filter(word -> !word.isEmpty())
        .flatMap(
            word ->
                members(word)
                    .orElseThrow(
                        () ->
                            line.error(
                                "'" + word + "' is no particle of the model and no earlier label"))
                    .stream())
        .distinct()
        .toList();
  }

  private void add(SourceLine line, String process) {
    List<String> tokens = TOKEN.matcher(process).results().map(MatchResult::group).toList();
    List<String> rewritten = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i).replaceFirst("(?<=.)\\{.*", "");
      String braces = tokens.get(i).substring(token.length());
      Matcher counted = Pattern.compile("(\\d)(\\D.*)").matcher(token);
      if (!labels.containsKey(token) && counted.matches() && labels.containsKey(counted.group(2))) {
        rewritten.add(counted.group(1) + groupName(counted.group(2)) + braces);
      } else if (labels.containsKey(token)
          && braces.isEmpty()
          && !alternatives.contains(token)
          && isRequired(tokens, i)) {
        members(token)
            .orElseThrow()
            .forEach(
                id -> rewritten.add((particles.anti(id) == id ? "" : "=") + particles.name(id)));
      } else {
        rewritten.add(
            (isSigned(tokens, i) ? "=" : "")
                + (labels.containsKey(token) ? groupName(token) : token)
                + braces);
      }
    }
    ParticleNames names = model.names(0);
    for (Map.Entry<String, List<Integer>> group : groups.entrySet()) {
      names =
          names.withGroup(
              group.getKey(),
              group.getValue().stream().map(particles::name).collect(Collectors.joining(" ")));
    }
    ProcessParser parser = new ProcessParser(names);
    String text = String.join(" ", rewritten);
    if (line.blame(() -> parser.lacksBrackets(text))) {
      throw line.error(
          "MadGraph discards a decay whose particle is not among those just before it. Remove it, or nest it, as in (t > b w+, w+ > e+ ve)");
    }
    for (ProcessDefinition definition : line.blame(() -> parser.parse(text))) {
      processes.add(definition);
      origins.add(line);
      texts.add(definition.text());
    }
  }

  /**
   * Whether a token names an s-channel whose antiparticle is not meant too. MadGraph tells the two
   * apart.
   */
  private boolean isSigned(List<String> tokens, int at) {
    int from = endOfNames(tokens, at, -1);
    if (members(tokens.get(at)).isEmpty() || from < 0) {
      return false;
    }
    List<String> together =
        tokens.get(from).startsWith("$")
            ? tokens.subList(from + 1, endOfNames(tokens, at, 1))
            : isRequired(tokens, at) ? List.of(tokens.get(at)) : List.of();
    Set<Integer> named =
        together.stream()
            .flatMap(word -> members(word).orElseThrow().stream())
            .collect(Collectors.toSet());
    return !named.isEmpty()
        && !members(tokens.get(at)).orElseThrow().stream()
            .map(particles::anti)
            .allMatch(named::contains);
  }

  /** Whether a name stands between two arrows. */
  private boolean isRequired(List<String> tokens, int at) {
    return IntStream.of(endOfNames(tokens, at, -1), endOfNames(tokens, at, 1))
        .allMatch(end -> end >= 0 && end < tokens.size() && tokens.get(end).matches("[>|]"));
  }

  /**
   * The place of the first token in one direction that names no particle; it may lie outside the
   * list.
   */
  private int endOfNames(List<String> tokens, int at, int step) {
    int end = at;
    while (end >= 0 && end < tokens.size() && members(tokens.get(end)).isPresent()) {
      end += step;
    }
    return end;
  }

  /**
   * Keeps a label as the name of its group, unless a run card cannot have that name or it is taken.
   */
  private String groupName(String label) {
    List<Integer> ids = Objects.requireNonNull(labels.get(label));
    boolean partons = ids.stream().allMatch(id -> Pdg.isParton(id) && Math.abs(id) != Pdg.TOP);
    boolean legal =
        label.matches("[a-z][a-z_]{0,19}[-+~]?")
            && !RESERVED.matcher(label).matches()
            && (partons || !label.matches("[pj]"));
    String name = legal ? label : "group_a";
    for (int n = 0; !groups.getOrDefault(name, ids).equals(ids); n++) {
      name = "group_" + (char) ('a' + n % 26) + "z".repeat(n / 26);
    }
    groups.put(name, ids);
    return name;
  }

  ImportedModel model() {
    return model;
  }

  List<ProcessDefinition> processes() {
    return processes;
  }

  /** The line that a process is from. */
  SourceLine origin(ProcessDefinition process) {
    return origins.get(processes.indexOf(process));
  }

  /** Takes for each beam whether it is an antiproton. */
  void writeTo(CardText card, List<Boolean> antiprotons) {
    groups.forEach(card::putGroup);
    List<String> written = new ArrayList<>();
    for (int k = 0; k < texts.size(); k++) {
      List<String> words = new ArrayList<>(List.of(texts.get(k).split(" ", 3)));
      for (int beam = 0; beam < 2; beam++) {
        if (antiprotons.get(beam)) {
          List<Integer> ids = processes.get(k).incoming().get(beam).ids();
          if (!words.get(beam).equals("p")
              || !ids.stream().map(particles::anti).allMatch(ids::contains)) {
            throw origins
                .get(k)
                .error(
                    "an antiproton can be imported only as p, with each quark and its antiquark");
          }
          words.set(beam, "p~");
        }
      }
      written.add(String.join(" ", words));
    }
    card.putList("process", written);
  }
}
