package org.cortado.processes.ufo;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cortado.processes.ufo.slha.SlhaDecay;

/**
 * A model in unitary gauge, with its restriction, at one parameter point. It is immutable, and
 * threads may share it. Methods that take a user's input throw {@code ProcessException}.
 */
public interface UfoModel {
  /** The name of its folder or archive, without the restriction. */
  String name();

  /** The restriction that applies, such as "default". */
  Optional<String> restriction();

  /** SHA-256, in hex, of the files that were read, the restriction and the parameters' values. */
  String hash();

  /** Every particle, and then its antiparticle if that differs. No ghosts or Goldstone bosons. */
  List<UfoParticle> particles();

  Optional<UfoParticle> particle(int pdg);

  /** The PDG codes by the model's own names, which MadGraph keeps under {@code -modelname}. */
  Map<String, Integer> declaredNames();

  /** The orders that some vertex has. */
  List<UfoOrder> orders();

  List<UfoParameter> parameters();

  /** The card's α_s: the parameter aS, if the model has it. */
  OptionalDouble alphaS();

  /**
   * The vertices, without the terms that the restriction makes vanish. Every point of a model has
   * the same vertices and terms in the same order, so a term may still be 0 at this one.
   */
  List<UfoVertex> vertices();

  /** The vertices without any term that vanishes at this point. */
  default List<UfoVertex> nonVanishingVertices() {
    return vertices().stream()
        .map(
            vertex ->
                new UfoVertex(
                    vertex.name(),
                    vertex.pdgs(),
                    vertex.terms().stream().filter(term -> !term.coupling().vanishes()).toList()))
        .filter(vertex -> !vertex.terms().isEmpty())
        .toList();
  }

  /** The decay tables that the cards gave, by the parent's code. */
  Map<Integer, List<SlhaDecay>> decayTables();

  /**
   * An SLHA card with the present values at full precision, every particle's mass and width, the
   * decay tables, and QNUMBERS for the particles beyond the Standard Model.
   */
  String parameterCard();

  /** What the user should know, such as a card's value that the restriction overrules. */
  List<String> warnings();

  /** The folder or archive that was read. */
  Path location();

  /** The contents of the files that a copy of the model's folder needs, by their names. */
  Map<String, byte[]> files();

  /**
   * Another point. Setting a width ends its being {@code Auto}.
   *
   * @param values by the names of external parameters, in any case where that is unambiguous
   */
  UfoModel withParameters(Map<String, Double> values);

  /** The same point with these widths, named by their parameters, marked as {@code Auto}. */
  UfoModel withAutoWidths(Collection<String> names);

  /**
   * The point of an SLHA card. Parameters that it leaves out keep their values.
   *
   * @param source what messages call the card
   */
  UfoModel withParameterCard(String source, String text);

  /**
   * The same point with these decay tables, by their parents' codes, in place of any others of
   * theirs.
   */
  UfoModel withDecayTables(Map<Integer, List<SlhaDecay>> tables);

  /** The external parameter at a place of the card, such as MASS 6 or DECAY 25. */
  default Optional<UfoParameter> parameterAt(String block, List<Integer> indices) {
    return parameters().stream()
        .filter(p -> !p.block().isEmpty() && p.block().equalsIgnoreCase(block))
        .filter(p -> p.indices().equals(indices))
        .findFirst();
  }
}
