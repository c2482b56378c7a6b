package org.cortado.generator.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One parsed cut. */
public final class Condition {
  private final String text;
  private final List<SyntaxNode> parts;
  private final List<ParticleSelector> selectors;

  private Condition(String text, SyntaxNode node) {
    this.text = text;
    parts = node.conjuncts();
    selectors = node.selectors().distinct().toList();
  }

  public static Condition parse(String text, Vocabulary vocabulary) {
    return new Condition(text.strip(), ExpressionParser.parse(text.strip(), vocabulary, true));
  }

  /** Whether these cuts together are provably the same with the beams swapped. */
  public static boolean mirrorSymmetric(List<Condition> all) {
    return MirrorSymmetry.areEven(all.stream().flatMap(cut -> cut.parts.stream()).toList());
  }

  public String text() {
    return text;
  }

  /** The PDG numbers that each name in the text stands for. */
  public List<Set<Integer>> particles() {
    return selectors.stream().map(ParticleSelector::ids).toList();
  }

  /** For each particle name in the text, whether it includes this PDG number. */
  public List<Boolean> memberships(int pdg) {
    return selectors.stream().map(selector -> selector.ids().contains(pdg)).toList();
  }

  /** The conditions that must all hold; none if the subprocess lacks the particles. */
  public List<BoundTerm> bind(FinalState state) {
    Binder binder = new Binder(text, state, false);
    List<BoundTerm> terms = new ArrayList<>();
    parts.forEach(part -> binder.each(part, 1).forEach(term -> split(term, terms)));
    return terms;
  }

  private static void split(BoundTerm term, List<BoundTerm> into) {
    if (term instanceof BoundTerm.Applied both && both.operator() == Operator.AND) {
      both.operands().forEach(operand -> split(operand, into));
    } else {
      into.add(term);
    }
  }
}
