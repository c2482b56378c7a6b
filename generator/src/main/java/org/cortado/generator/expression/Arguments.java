package org.cortado.generator.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cortado.generator.expression.ParticleSelector.DecayOrigin;

/** Reads the arguments of a function of particles: names, then options such as {@code r = 0.4}. */
final class Arguments {
  private static final Pattern NAME = Pattern.compile("[^\\s,()\\[\\]<>=|*/^]+");
  private static final Pattern RANKED = Pattern.compile("(.*?[^\\d-]|.+?-)(\\d{1,2})");
  private static final Pattern RANK = Pattern.compile("\\d{1,2}");
  private static final Pattern PDG = Pattern.compile("-?\\d{1,9}");
  private static final Pattern OPTION = Pattern.compile("[a-z][a-z0-9]*(?=\\s*=)");

  private final Cursor cursor;
  private final Vocabulary vocabulary;
  private final List<ParticleSelector> particles = new ArrayList<>();
  private final Map<String, Double> options = new HashMap<>();

  /** Reads up to and including the closing bracket. */
  Arguments(
      Cursor cursor, Vocabulary vocabulary, ExpressionParser parser, List<String> optionNames) {
    this.cursor = cursor;
    this.vocabulary = vocabulary;
    do {
      int place = cursor.place();
      String option = particles.isEmpty() ? "" : cursor.take(OPTION);
      if (option.isEmpty()) {
        ParticleSelector particle = particle();
        if (particle.rank() != ParticleSelector.EACH && particles.contains(particle)) {
          throw cursor.error(place, "'" + particle.name() + "' is named twice");
        }
        particles.add(particle);
        continue;
      }
      if (!optionNames.contains(option)) {
        throw cursor.unknown(place, "option", option, optionNames);
      }
      cursor.expect("=");
      if (!(parser.number() instanceof SyntaxNode.Literal given) || given.value() <= 0) {
        throw cursor.error(place, "'" + option + "' must be a fixed, positive number");
      }
      if (options.put(option, given.value()) != null) {
        throw cursor.error(place, "'" + option + "' is given twice");
      }
    } while (cursor.skip(","));
    if (!cursor.skip(")")) {
      throw cursor.error(cursor.place(), "expected ')', or ',' between particles");
    }
  }

  List<ParticleSelector> particles() {
    return List.copyOf(particles);
  }

  double option(String name, double fallback) {
    return options.getOrDefault(name, fallback);
  }

  private ParticleSelector particle() {
    int place = cursor.place();
    String name = cursor.take(NAME);
    if (!(name.equals("direct") || name.equals("decay")) || !cursor.skip("(")) {
      return named(name, place, DecayOrigin.ANY);
    }
    int inner = cursor.place();
    DecayOrigin origin = name.equals("direct") ? DecayOrigin.DIRECT : DecayOrigin.DECAY;
    ParticleSelector selector = named(cursor.take(NAME), inner, origin);
    cursor.expect(")");
    return new ParticleSelector(
        name + "(" + selector.name() + ")", selector.ids(), origin, selector.rank());
  }

  private ParticleSelector named(String name, int place, DecayOrigin origin) {
    if (name.isEmpty()) {
      throw cursor.error(place, "expected a particle, such as j, j1 or e+");
    }
    List<Integer> ids = vocabulary.groups().get(name);
    if (ids == null
        && PDG.matcher(name).matches()
        && vocabulary.model().particles().has(Integer.parseInt(name))) {
      ids = List.of(Integer.valueOf(name));
    }
    if (ids != null) {
      if (!cursor.skip("[")) {
        return new ParticleSelector(name, Set.copyOf(ids), origin, ParticleSelector.EACH);
      }
      String rank = cursor.take(RANK);
      cursor.expect("]");
      return new ParticleSelector(
          name + "[" + rank + "]", Set.copyOf(ids), origin, rank(rank, place));
    }
    if (name.equals("met") && origin == DecayOrigin.ANY) {
      return ParticleSelector.missing(vocabulary);
    }
    Matcher ranked = RANKED.matcher(name);
    String stem = ranked.matches() ? ranked.group(1) : name;
    ids = vocabulary.groups().get(stem);
    if (ids == null) {
      throw cursor.unknown(place, "particle", stem, vocabulary.groups().keySet());
    }
    return new ParticleSelector(name, Set.copyOf(ids), origin, rank(ranked.group(2), place));
  }

  private int rank(String digits, int place) {
    int rank = digits.isEmpty() ? 0 : Integer.parseInt(digits);
    if (rank == 0) {
      throw cursor.error(place, "ranks count from 1: j1 is the hardest jet");
    }
    return rank;
  }
}
