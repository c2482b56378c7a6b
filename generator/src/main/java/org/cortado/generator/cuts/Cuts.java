package org.cortado.generator.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cortado.generator.expression.Condition;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.UserCode;
import org.cortado.generator.expression.Vocabulary;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.jspecify.annotations.Nullable;

/** The cuts of a run, for all its subprocesses. Immutable. */
public final class Cuts {
  private static final List<String> HADRON_COLLIDER =
      List.of(
          "pt(direct(j)) > 20",
          "abs(eta(direct(j))) < 5",
          "dr(direct(j), direct(j)) > 0.4",
          "pt(direct(l)) > 10",
          "abs(eta(direct(l))) < 2.5",
          "dr(direct(l), direct(l)) > 0.4",
          "dr(direct(l), direct(j)) > 0.4",
          "pt(direct(a)) > 20",
          "abs(eta(direct(a))) < 2.5",
          "dr(direct(a), direct(a)) > 0.4",
          "dr(direct(a), direct(j)) > 0.4",
          "dr(direct(a), direct(l)) > 0.4",
          "mass(direct(e+), direct(e-)) > 10",
          "mass(direct(mu+), direct(mu-)) > 10",
          "mass(direct(ta+), direct(ta-)) > 10");
  private static final List<String> LEPTON_COLLIDER =
      List.of(
          "e(direct(j)) > 2",
          "abs(eta(direct(j))) < 3",
          "durham(direct(j), direct(j)) > 5",
          "e(direct(l)) > 2",
          "abs(eta(direct(l))) < 3",
          "dr(direct(l), direct(l)) > 0.2",
          "dr(direct(l), direct(j)) > 0.2",
          "e(direct(a)) > 2",
          "abs(eta(direct(a))) < 3",
          "dr(direct(a), direct(a)) > 0.2",
          "dr(direct(a), direct(j)) > 0.2",
          "dr(direct(a), direct(l)) > 0.2",
          "mass(direct(e+), direct(e-)) > 2",
          "mass(direct(mu+), direct(mu-)) > 2",
          "mass(direct(ta+), direct(ta-)) > 2");

  private final List<Condition> conditions;
  private final List<UserCode> code;
  private final ModelParameters model;
  private final @Nullable MergingCut merging;

  private Cuts(
      List<Condition> conditions,
      List<UserCode> code,
      ModelParameters model,
      @Nullable MergingCut merging) {
    this.conditions = conditions;
    this.code = code;
    this.model = model;
    this.merging = merging;
  }

  /** Reads one cut a line; a mistake is a {@code BadInputException}. */
  public static Cuts parse(List<String> lines, Vocabulary vocabulary) {
    List<Condition> parsed = lines.stream().map(line -> Condition.parse(line, vocabulary)).toList();
    return new Cuts(parsed, List.of(), vocabulary.model(), null);
  }

  /** Loose LHC cuts that make the usual processes finite. Decay products are exempt. */
  public static Cuts defaults(Vocabulary vocabulary) {
    return parse(HADRON_COLLIDER, vocabulary);
  }

  /**
   * Loose cuts for lepton and photon beams, on energies, angles and the Durham distance. Decay
   * products are exempt.
   */
  public static Cuts leptonColliderDefaults(Vocabulary vocabulary) {
    return parse(LEPTON_COLLIDER, vocabulary);
  }

  /** The cuts that were read from text. */
  public List<Condition> conditions() {
    return conditions;
  }

  /** The cuts as text, without the merging cut. */
  public List<String> lines() {
    return Stream.concat(
            conditions.stream().map(Condition::text), code.stream().map(UserCode::text))
        .toList();
  }

  public Cuts withMerging(MergingCut cut) {
    return new Cuts(conditions, code, model, cut);
  }

  /**
   * Adds the plain cuts of MLM matching, on the pT of partons and the masses of their pairs. Decay
   * products are exempt.
   *
   * @param quarks whether quarks must pass them too; a gluon is always a matched jet, and a quark
   *     need not be
   */
  public Cuts withMatching(double scale, int flavours, boolean quarks) {
    List<Integer> partons =
        Particles.STANDARD.all().stream()
            .filter(id -> id == Pdg.GLUON || (Pdg.isQuark(id) && Math.abs(id) <= flavours))
            .toList();
    Vocabulary vocabulary = new Vocabulary(Map.of("jet", partons, "g", List.of(Pdg.GLUON)), model);
    String cut = quarks ? "direct(jet)" : "direct(g)";
    Stream<Condition> more =
        Stream.of("pt(" + cut + ")", "mass(" + cut + ", direct(jet))")
            .map(quantity -> Condition.parse(quantity + " > " + scale, vocabulary));
    return new Cuts(Stream.concat(conditions.stream(), more).toList(), code, model, merging);
  }

  public Cuts with(UserCode cut) {
    return new Cuts(
        conditions, Stream.concat(code.stream(), Stream.of(cut)).toList(), model, merging);
  }

  public boolean hasUserCode() {
    return !code.isEmpty();
  }

  /**
   * Drops the cuts that name jets, except for those that separate photons from jets. This gives the
   * default cuts of a merged sample, where any cut on jets besides the merging cut would leave a
   * hole in phase space.
   */
  public Cuts withoutJetCuts() {
    List<Condition> kept =
        conditions.stream().filter(c -> !names(c, Pdg.GLUON) || names(c, Pdg.PHOTON)).toList();
    return new Cuts(kept, code, model, merging);
  }

  private static boolean names(Condition condition, int pdg) {
    return condition.memberships(pdg).contains(true);
  }

  /**
   * Whether the cuts are provably unchanged when the beams are swapped by a rotation by pi about
   * the x axis.
   */
  public boolean mirrorSymmetric() {
    return code.isEmpty() && Condition.mirrorSymmetric(conditions);
  }

  /**
   * A key that is equal for two kinds of particle if and only if the cuts cannot tell them apart.
   */
  public Object classOf(int pdg) {
    List<Object> traits = new ArrayList<>();
    conditions.forEach(condition -> traits.add(condition.memberships(pdg)));
    code.forEach(cut -> traits.add(cut.shownAs().applyAsInt(pdg)));
    if (merging != null) {
      traits.add(merging.classOf(pdg, model.mass(pdg)));
    }
    return List.copyOf(traits);
  }

  /**
   * Applies the cuts to the legs of one subprocess. Throws {@code BadInputException} if two cuts
   * contradict each other.
   */
  public BoundCuts bind(FinalState state) {
    return bind(state, RecoilBound.FROM_MASS_AND_GAP);
  }

  /**
   * Applies the cuts to the legs of one subprocess, with the given rule for the pT of a recoiling
   * pair. The rule changes the bounds, but not which points pass.
   */
  public BoundCuts bind(FinalState state, RecoilBound recoilBound) {
    return new BoundCuts(conditions, code, merging, state, recoilBound);
  }
}
