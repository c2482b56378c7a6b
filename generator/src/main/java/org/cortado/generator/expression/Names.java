package org.cortado.generator.expression;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cortado.generator.expression.SyntaxNode.Literal;
import org.cortado.generator.expression.SyntaxNode.SumOverGroup;
import org.cortado.processes.model.Pdg;

/** The language's constants and functions. */
final class Names {
  private static final Map<String, Observable> OBSERVABLES =
      Map.ofEntries(
          entry("pt", Observable.PT),
          entry("eta", Observable.ETA),
          entry("y", Observable.RAPIDITY),
          entry("rapidity", Observable.RAPIDITY),
          entry("phi", Observable.PHI),
          entry("costheta", Observable.COS_THETA),
          entry("e", Observable.ENERGY),
          entry("energy", Observable.ENERGY),
          entry("m", Observable.MASS),
          entry("mass", Observable.MASS),
          entry("mt", Observable.MT),
          entry("dphi", Observable.DELTA_PHI),
          entry("deta", Observable.DELTA_ETA),
          entry("dy", Observable.DELTA_Y),
          entry("dr", Observable.DELTA_R),
          entry("durham", Observable.DURHAM),
          entry("ydurham", Observable.DURHAM_Y));
  private static final Map<String, Operator> MATHS =
      Map.of(
          "abs", Operator.ABS,
          "sqrt", Operator.SQRT,
          "log", Operator.LOG,
          "exp", Operator.EXP,
          "min", Operator.MIN,
          "max", Operator.MAX,
          "sum", Operator.ADD);
  private static final Map<String, SumOverGroup.Kind> TOTALS =
      Map.of(
          "ht", SumOverGroup.Kind.HT, "count", SumOverGroup.Kind.COUNT, "kt", SumOverGroup.Kind.KT);
  private static final Map<String, Integer> MASSES =
      Map.of("mz", Pdg.Z, "mw", Pdg.W, "mh", Pdg.HIGGS, "mt", Pdg.TOP);
  private static final SyntaxNode ROOT_S = new SumOverGroup(SumOverGroup.Kind.MASS, List.of(), 0);
  private static final SyntaxNode S_HAT =
      new SyntaxNode.OperatorCall(Operator.POWER, List.of(ROOT_S, new Literal(2)));
  private static final Map<String, SyntaxNode> VALUES =
      Map.of(
          "pi",
          new Literal(Math.PI),
          "ht",
          new SumOverGroup(SumOverGroup.Kind.HT, List.of(), 0),
          "et",
          new SumOverGroup(SumOverGroup.Kind.ET, List.of(), 0),
          "shat",
          S_HAT,
          "sqrtshat",
          ROOT_S);

  private final Cursor cursor;
  private final Vocabulary vocabulary;
  private final ParticleSelector missing;
  private final Map<String, SyntaxNode> values = new HashMap<>(VALUES);

  Names(Cursor cursor, Vocabulary vocabulary) {
    this.cursor = cursor;
    this.vocabulary = vocabulary;
    missing = ParticleSelector.missing(vocabulary);
    values.put("met", new SyntaxNode.ObservableCall(Observable.PT, List.of(missing)));
  }

  /** Reads a constant, or a function with its arguments. */
  SyntaxNode read(ExpressionParser parser) {
    int place = cursor.place();
    String name = cursor.word();
    if (name.isEmpty()) {
      throw cursor.error(place, "expected a number, a name or '('");
    }
    return cursor.skip("(") ? call(name, place, parser) : value(name, place);
  }

  private SyntaxNode value(String name, int place) {
    Integer particle = MASSES.get(name);
    if (particle != null) {
      return new Literal(vocabulary.model().mass(particle));
    }
    Double unit = ExpressionParser.UNITS.get(name);
    SyntaxNode value = unit == null ? values.get(name) : new Literal(unit);
    if (value != null) {
      return value;
    }
    Set<String> known = functions();
    if (known.contains(name)) {
      throw cursor.error(place, "'" + name + "' needs arguments in brackets, as in pt(j)");
    }

    if (vocabulary.groups().containsKey(name)) {
      throw cursor.error(place, "a particle is no number; write pt(" + name + ") or the like");
    }
    List<Double> ofModel = vocabulary.constants(name);
    if (ofModel.size() > 1) {
      throw cursor.error(
          place,
          "'%s' could be any of the model's masses and parameters %s; write the number"
              .formatted(name, ofModel));
    } else if (!ofModel.isEmpty()) {
      return new Literal(ofModel.get(0));
    }
    known.addAll(MASSES.keySet());
    known.addAll(values.keySet());
    throw cursor.unknown(place, "name", name, known);
  }

  private static Set<String> functions() {
    Set<String> names = new TreeSet<>(OBSERVABLES.keySet());
    names.addAll(MATHS.keySet());
    names.addAll(TOTALS.keySet());
    names.add("isolated");
    return names;
  }

  private SyntaxNode call(String name, int place, ExpressionParser parser) {
    Operator operator = MATHS.get(name);
    if (operator != null) {
      return maths(name, operator, place, parser);
    }
    Observable observable = OBSERVABLES.get(name.replaceFirst("^delta", "d"));
    if (observable != null) {
      return observableCall(name, observable, place, arguments(parser).particles());
    }
    SumOverGroup.Kind kind = TOTALS.get(name);
    if (kind != null) {
      Arguments arguments =
          kind == SumOverGroup.Kind.KT ? arguments(parser, "d") : arguments(parser);
      return new SumOverGroup(
          kind, groups(name, place, arguments.particles()), arguments.option("d", 1));
    }
    if (name.equals("isolated")) {
      return isolated(place, arguments(parser, "r", "epsilon", "n"));
    }
    if (values.containsKey(name) || MASSES.containsKey(name)) {
      throw cursor.error(place, "'" + name + "' takes no brackets");
    }
    throw cursor.unknown(place, "function", name, functions());
  }

  private Arguments arguments(ExpressionParser parser, String... options) {
    return new Arguments(cursor, vocabulary, parser, List.of(options));
  }

  private SyntaxNode maths(String name, Operator operator, int place, ExpressionParser parser) {
    List<SyntaxNode> operands = new ArrayList<>();
    do {
      operands.add(parser.number());
    } while (cursor.skip(","));
    cursor.expect(")");
    if (operands.size() > 1 && (operator.isUnary() || operator == Operator.ADD)) {
      throw cursor.error(place, "'" + name + "' takes one argument");
    }
    if (operands.size() == 1 && !operator.isUnary()) {
      return new SyntaxNode.Over(operator, operands.get(0));
    }
    boolean rootS = operator == Operator.SQRT && operands.get(0).equals(S_HAT);
    return rootS ? ROOT_S : parser.operation(operator, place, operands);
  }

  private SyntaxNode observableCall(
      String name, Observable observable, int place, List<ParticleSelector> particles) {
    if (observable.ofPair() && particles.size() != 2) {
      throw cursor.error(place, "'" + name + "' takes two particles, as in " + name + "(j, j)");
    }
    if (particles.contains(missing) && !observable.isTransverse()) {
      throw cursor.error(place, "met is transverse, so it fits only pt, phi, dphi and mt");
    }
    if (observable == Observable.MT && particles.equals(List.of(missing))) {
      return new SyntaxNode.ObservableCall(Observable.PT, particles);
    }
    boolean cluster = observable == Observable.MT && particles.size() > 1;
    return new SyntaxNode.ObservableCall(cluster ? Observable.CLUSTER_MT : observable, particles);
  }

  private List<ParticleSelector> groups(String name, int place, List<ParticleSelector> particles) {
    for (ParticleSelector particle : particles) {
      if (particle.rank() != ParticleSelector.EACH) {
        throw cursor.error(
            place, "'" + name + "' takes whole groups such as j, not " + particle.name());
      }
    }
    return particles;
  }

  private SyntaxNode isolated(int place, Arguments arguments) {
    List<ParticleSelector> particles = arguments.particles();
    if (particles.size() < 2 || particles.get(0).equals(missing)) {
      throw cursor.error(
          place, "name the photon and what it is isolated from, as in isolated(a, j, r = 0.4)");
    }
    FrixioneCone cone =
        new FrixioneCone(
            arguments.option("r", 0.4), arguments.option("epsilon", 1), arguments.option("n", 1));
    if (cone.radius() > Math.PI) {
      throw cursor.error(place, "the cone's radius r can be at most pi");
    }
    List<ParticleSelector> hadrons =
        groups("isolated", place, particles.subList(1, particles.size()));
    return new SyntaxNode.Isolated(particles.get(0), hadrons, cone);
  }
}
