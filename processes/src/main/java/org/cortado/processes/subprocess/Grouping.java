package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.current.Pole;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.Polarisation;
import org.cortado.processes.subprocess.SubprocessGroup.Member;

/** Sorts subprocesses into groups that share an amplitude, by the structure of their diagrams. */
public final class Grouping {
  /** The properties, besides the diagrams, that must be equal within a group. */
  private record GroupKey(
      List<List<Object>> legs,
      List<Integer> kinds,
      double symmetry,
      Set<Integer> decays,
      LegPolarisations polarisations,
      Map<Integer, Polarisation> polarisedDecays) {}

  /** The result of analysing the diagrams of a subprocess. */
  private record Analysis(List<DiagramFingerprint> fingerprints, boolean equalsConjugate) {
    /** This is for a subprocess that has no terms. */
    static final Analysis NONE = new Analysis(List.of(), false);
  }

  /** A group that further subprocesses may join, and the fingerprints of its first member. */
  private record OpenGroup(List<DiagramFingerprint> fingerprints, SubprocessGroup group) {}

  /**
   * The share of an analysis's time that building the graph takes; used only to report progress.
   */
  private static final double GRAPH_SHARE = 0.25;

  private final Subprocesses subprocesses;
  private final ReactionListing listing;
  private final Particles particles;
  private final UfoFingerprints ufoPrints = new UfoFingerprints();
  private final IntFunction<Object> classOf;
  private final boolean mirrors;
  private final GenerationSymmetry generations;
  private final List<Reaction> reactions;
  private final Map<Object, Analysis> analysed = new ConcurrentHashMap<>();
  private final Map<GroupKey, List<OpenGroup>> byKey = new HashMap<>();
  private final List<SubprocessGroup> groups = new ArrayList<>();

  /**
   * Prepares a grouping; the costly work is left to {@link #analyses} and {@link #groups}.
   *
   * @param wanted picks subprocesses by their PDG numbers
   * @param classOf equal for two outgoing particles if cuts and scales cannot tell them apart
   * @param mirrors whether nothing but the parton densities tells the two beams apart
   */
  public Grouping(
      Subprocesses subprocesses,
      Predicate<List<Integer>> wanted,
      IntFunction<Object> classOf,
      boolean mirrors) {
    this.subprocesses = subprocesses;
    listing = subprocesses.listing();
    particles = subprocesses.parameters().particles();
    this.classOf = classOf;
    this.mirrors = mirrors;
    generations = subprocesses.generations();
    reactions =
        listing.reactions().stream()
            .filter(reaction -> wanted.test(reaction.ids()))
            .map(this::linedUp)
            .toList();
  }

  /** The groups in one call; the arguments are those of the constructor. */
  public static List<SubprocessGroup> of(
      Subprocesses subprocesses,
      Predicate<List<Integer>> wanted,
      IntFunction<Object> classOf,
      boolean mirrors) {
    return new Grouping(subprocesses, wanted, classOf, mirrors).groups();
  }

  /**
   * Nearly all the work of {@link #groups}, in pieces that any threads may do before it.
   *
   * @param done receives each finished fraction of a piece; the fractions of one piece add up to 1
   */
  public List<Runnable> analyses(DoubleConsumer done) {
    Set<Object> seen = new HashSet<>();
    return reactions.stream()
        .filter(reaction -> seen.add(diagramsOf(reaction)))
        .<Runnable>map(reaction -> () -> analyse(reaction, done))
        .toList();
  }

  /** The groups of those subprocesses that have diagrams. */
  public List<SubprocessGroup> groups() {
    if (groups.isEmpty()) {
      reactions.forEach(this::add);
    }
    return groups.stream()
        .map(group -> new SubprocessGroup(group.subprocess(), List.copyOf(group.members())))
        .toList();
  }

  private void add(Reaction reaction) {
    Analysis own = analyse(reaction);
    if (own.fingerprints().isEmpty()) {
      return;
    }
    for (boolean conjugated :
        own.equalsConjugate() && subprocesses.isChargeSymmetric()
            ? List.of(false, true)
            : List.of(false)) {
      for (boolean mirrored : mirrors ? List.of(false, true) : List.of(false)) {
        Reaction turned = mirrored ? reaction.mirror() : reaction;
        if (join(
            linedUp(conjugated ? turned.conjugate(particles) : turned), mirrored, conjugated)) {
          return;
        }
      }
    }
    Subprocess subprocess = listing.build(reaction).orElseThrow();
    SubprocessGroup group = new SubprocessGroup(subprocess, new ArrayList<>());
    group.members().add(new Member(subprocess.ids(), 1, false, false));
    groups.add(group);
    byKey
        .computeIfAbsent(key(subprocess, subprocess.ids()), key -> new ArrayList<>())
        .add(new OpenGroup(own.fingerprints(), group));
  }

  /** Adds a reaction to the group that has the amplitude of this image of it, if there is one. */
  private boolean join(Reaction image, boolean mirrored, boolean conjugated) {
    List<Integer> ids =
        image.ids().stream().map(id -> conjugated ? particles.anti(id) : id).toList();
    for (OpenGroup open : byKey.getOrDefault(key(listing.draft(image), ids), List.of())) {
      List<DiagramFingerprint> prints = analyse(image).fingerprints();
      if (!prints.isEmpty()
          && IntStream.range(0, prints.size())
              .allMatch(i -> prints.get(i).isMultipleOf(open.fingerprints().get(i)))) {
        double factor = prints.get(0).squaredRatio(open.fingerprints().get(0));
        open.group().members().add(new Member(ids, factor, mirrored, conjugated));
        return true;
      }
    }
    return false;
  }

  private Reaction linedUp(Reaction reaction) {
    return reaction.linedUp(subprocesses.parameters());
  }

  /** The analysis of a reaction that is {@linkplain Reaction#linedUp lined up}, computed once. */
  private Analysis analyse(Reaction reaction) {
    Analysis known = analysed.get(diagramsOf(reaction));
    return known == null ? analyse(reaction, part -> {}) : known;
  }

  private Analysis analyse(Reaction reaction, DoubleConsumer done) {
    Subprocess draft = listing.draft(reaction);
    CurrentGraph graph = draft.graph();
    done.accept(GRAPH_SHARE);
    Analysis analysis =
        listing.settled(draft, graph).map(settled -> analyse(settled, graph)).orElse(Analysis.NONE);
    analysed.put(diagramsOf(reaction), analysis);
    done.accept(1 - GRAPH_SHARE);
    return analysis;
  }

  private Analysis analyse(Subprocess subprocess, CurrentGraph graph) {
    if (subprocesses.parameters().ufo().isEmpty()) {
      DiagramFingerprint print = DiagramFingerprint.of(graph, subprocess.model());
      return print.vanishes()
          ? Analysis.NONE
          : new Analysis(List.of(print), graph.conservesParity());
    }
    CurrentGraph needed = subprocess.needed(graph);
    needed.requireUsable();
    List<DiagramFingerprint> prints = ufoPrints.of(subprocess, needed);
    return prints.isEmpty()
        ? Analysis.NONE
        : new Analysis(prints, UfoFingerprints.equalsConjugate(needed, subprocess.model()));
  }

  /**
   * A key that is equal for reactions that are sure to have the same diagrams and couplings, leg
   * for leg, up to a sign.
   */
  private Object diagramsOf(Reaction reaction) {
    if (!listing.isFlavourBlind()) {
      return generations.standardImage(reaction);
    }
    // Massless quarks are numbered as they appear, beyond all PDG numbers in use.
    List<Integer> flavours = new ArrayList<>();
    List<Integer> renamed = new ArrayList<>();
    for (int id : reaction.ids()) {
      boolean light = Pdg.isQuark(id) && subprocesses.parameters().mass(id) == 0;
      if (light && !flavours.contains(Math.abs(id))) {
        flavours.add(Math.abs(id));
      }
      renamed.add(
          light ? Integer.signum(id) * (Pdg.HIGGS + 1 + flavours.indexOf(Math.abs(id))) : id);
    }
    return renamed;
  }

  private GroupKey key(Subprocess image, List<Integer> ids) {
    List<List<Object>> legs = new ArrayList<>();
    List<Field> fields = image.fields();
    for (int leg = 0; leg < ids.size(); leg++) {
      Field field = fields.get(leg);
      Object seen = leg < 2 ? "incoming" : classOf.apply(ids.get(leg));
      legs.add(
          List.of(
              field.spin(),
              field.colour(),
              image.mass(leg),
              image.model().couplingMass(field.id()).getReal() < 0,
              seen));
    }
    Set<Integer> decays =
        image.selection().decays().stream().map(Pole::legs).collect(Collectors.toSet());
    return new GroupKey(
        legs,
        image.kinds(),
        image.symmetry(),
        decays,
        image.polarisations(),
        image.selection().polarisedDecays());
  }
}
