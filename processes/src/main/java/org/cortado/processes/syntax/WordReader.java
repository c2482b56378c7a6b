package org.cortado.processes.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.Particles;
import org.cortado.processes.ufo.UfoModel;

/** Turns one word into particles: a name, a PDG number, {@code 3j}, or names run together. */
final class WordReader {
  private static final int MAX_LENGTH = 60;

  /**
   * Spellings that other programs use, with the name to suggest for each. Some would otherwise be
   * misread: "tau" as t a u, "up" as u p.
   */
  private static final Map<String, String> FOREIGN =
      Map.ofEntries(
          Map.entry("ta", "ta-"),
          Map.entry("tau", "ta-"),
          Map.entry("tau-", "ta-"),
          Map.entry("tau+", "ta+"),
          Map.entry("up", "u"),
          Map.entry("down", "d"),
          Map.entry("strange", "s"),
          Map.entry("charm", "c"),
          Map.entry("bottom", "b"),
          Map.entry("top", "t"),
          Map.entry("ttbar", "t t~"),
          Map.entry("bbbar", "b b~"),
          Map.entry("ppbar", "p p~"),
          Map.entry("gluon", "g"),
          Map.entry("gamma", "a"),
          Map.entry("photon", "a"),
          Map.entry("higgs", "h"),
          Map.entry("h0", "h"),
          Map.entry("z0", "z"),
          Map.entry("w", "w+"),
          Map.entry("e", "e-"),
          Map.entry("l", "l-"),
          Map.entry("q", "j"),
          Map.entry("jet", "j"),
          Map.entry("jets", "j"),
          Map.entry("proton", "p"),
          Map.entry("electron", "e-"),
          Map.entry("positron", "e+"),
          Map.entry("muon", "mu-"),
          Map.entry("nu", "vl"),
          Map.entry("nue", "ve"),
          Map.entry("nu_e", "ve"),
          Map.entry("numu", "vm"),
          Map.entry("nu_mu", "vm"),
          Map.entry("vmu", "vm"),
          Map.entry("nu_tau", "vt"),
          Map.entry("vta", "vt"),
          Map.entry("vtau", "vt"));

  private final Map<String, List<Integer>> names;

  private final Particles particles;
  private final Optional<UfoModel> ufo;

  WordReader(Map<String, List<Integer>> names, Particles particles, Optional<UfoModel> ufo) {
    this.particles = particles;
    this.ufo = ufo;
    this.names = names;
  }

  List<ParticleSlot> read(String word) {
    if (word.length() > MAX_LENGTH) {
      throw new ProcessException("unknown particle '" + word.substring(0, 20) + "...'");
    }
    List<Integer> ids = names.get(word);
    if (ids != null) {
      return List.of(new ParticleSlot(word, ids));
    }

    if (word.matches("[-+]?\\d{1,9}")) {
      return List.of(numbered(Integer.parseInt(word)));
    }
    List<List<ParticleSlot>> readings =
        FOREIGN.containsKey(uncounted(word)) && !names.containsKey(uncounted(word))
            ? List.of()
            : readings(word).stream().filter(this::isPlain).toList();
    if (readings.isEmpty()) {
      throw new ProcessException("unknown particle '" + word + "'; " + advice(uncounted(word)));
    }
    if (readings.size() > 1) {
      throw new ProcessException(
          "'" + word + "' can be read in two ways; put spaces between its particles");
    }
    return readings.get(0);
  }

  /**
   * Whether names may run together like this. With a UFO model only a repeated name or a sign may
   * join them, or a mistaken zp would be a Z boson and a parton.
   */
  private boolean isPlain(List<ParticleSlot> reading) {
    return ufo.isEmpty()
        || IntStream.range(1, reading.size())
            .allMatch(
                i ->
                    reading.get(i).equals(reading.get(i - 1))
                        || reading.get(i - 1).name().matches(".*[-+~]"));
  }

  private ParticleSlot numbered(int id) {
    if (!particles.has(id)) {
      throw new ProcessException(
          id
              + " is not the PDG number of a "
              + ufo.map(model -> "particle of " + model.name()).orElse("Standard Model particle")
              + "; "
              + (Math.abs(id) == 2212
                  ? "write p or p~"
                  : "use a name, or a count without a space, as in 3j"));
    }
    return new ParticleSlot(particles.name(id), List.of(id));
  }

  /** Up to two ways to cut the word into counted names, found from its end backwards. */
  private List<List<ParticleSlot>> readings(String word) {
    List<List<List<ParticleSlot>>> tails = new ArrayList<>();
    for (int i = 0; i <= word.length(); i++) {
      tails.add(new ArrayList<>());
    }
    tails.get(word.length()).add(List.of());
    for (int start = word.length() - 1; start >= 0; start--) {
      int nameStart = word.length() - uncounted(word.substring(start)).length();
      int count = nameStart == start ? 1 : Integer.parseInt(word.substring(start, nameStart));
      for (int end = nameStart + 1; end <= word.length(); end++) {
        String name = word.substring(nameStart, end);
        List<Integer> ids = names.get(name);
        // "ta" without its sign is a mistyped tau more often than a top and a photon.
        if (ids == null || (name.equals("t") && word.startsWith("a", end))) {
          continue;
        }
        for (List<ParticleSlot> tail : tails.get(end)) {
          if (tails.get(start).size() < 2) {
            List<ParticleSlot> reading =
                new ArrayList<>(Collections.nCopies(count, new ParticleSlot(name, ids)));
            reading.addAll(tail);
            tails.get(start).add(reading);
          }
        }
      }
    }
    return tails.get(0);
  }

  private static String uncounted(String word) {
    return word.replaceFirst("^\\d{1,2}", "");
  }

  private String advice(String word) {
    Optional<String> renamed =
        ufo.stream()
            .flatMap(model -> model.declaredNames().entrySet().stream())
            .filter(name -> name.getKey().equalsIgnoreCase(word) && particles.has(name.getValue()))
            .map(name -> particles.name(name.getValue()))
            .sorted()
            .findFirst();
    return renamed
        .or(() -> Optional.ofNullable(FOREIGN.get(word)))
        .or(() -> Optional.of(word.replaceFirst("bar$", "~")).filter(names::containsKey))
        .map(name -> "did you mean '" + name + "'?")
        .orElseGet(() -> WordSuggestions.advice(word, names.keySet()));
  }
}
