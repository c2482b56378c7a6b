package org.cortado.processes.ufo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.CouplingAtPoint.CouplingMaker;
import org.cortado.processes.ufo.DeclaredModel.DeclaredCoupling;
import org.cortado.processes.ufo.DeclaredModel.DeclaredTerm;
import org.cortado.processes.ufo.DeclaredModel.DeclaredVertex;
import org.cortado.processes.ufo.ModelRestriction.SignedTie;
import org.cortado.processes.ufo.ParameterTable.DeclaredParameter;
import org.cortado.processes.ufo.StructureBuilder.BuiltStructure;
import org.cortado.processes.ufo.UfoParameter.ParameterNature;
import org.cortado.processes.ufo.formula.NumberEvaluator;
import org.cortado.processes.ufo.python.PythonDeclaration;
import org.cortado.processes.ufo.slha.SlhaCard;
import org.cortado.processes.ufo.slha.SlhaDecay;
import org.cortado.processes.ufo.slha.SlhaPlace;

/** A restricted model, evaluated at the values of one card. */
final class ModelPoint implements UfoModel {
  private final RestrictedModel model;
  private final CardValues card;
  private final ParameterValues values;
  private final Map<Integer, UfoParticle> particles = new LinkedHashMap<>();
  private final Map<PythonDeclaration, CouplingAtPoint> couplings = new HashMap<>();
  private final List<UfoVertex> vertices;

  ModelPoint(RestrictedModel model, CardValues card) {
    this.model = model;
    this.card = card;
    Map<String, Double> given = new HashMap<>(card.values());
    given.putAll(model.rules().frozen());
    values = new ParameterValues(model.declared().parameters(), given);
    StructureBuilder structures = new StructureBuilder(model, values);
    ParticleBuilder builder = new ParticleBuilder(model, values, card.auto(), structures);
    model.declared().particles().all().forEach(p -> particles.put(p.pdg(), builder.build(p)));
    CouplingMaker maker = new CouplingMaker(values);
    vertices = model.vertices().stream().map(vertex -> vertex(vertex, structures, maker)).toList();
  }

  private UfoVertex vertex(DeclaredVertex vertex, StructureBuilder builder, CouplingMaker maker) {
    List<UfoTerm> terms = new ArrayList<>();
    int legs = vertex.pdgs().size();
    for (DeclaredTerm term : vertex.terms()) {
      BuiltStructure colour = builder.colour(vertex.declaration(), term.colour(), legs);
      BuiltStructure lorentz = builder.lorentz(term.lorentz(), legs);
      UfoCoupling coupling = coupling(term.coupling(), maker);
      terms.add(
          new UfoTerm(
              colour.expression(),
              lorentz.expression(),
              term.lorentz().name(),
              coupling,
              lorentz.refusal().or(colour::refusal).or(coupling::refusal)));
    }
    return new UfoVertex(vertex.declaration().name(), vertex.pdgs(), terms);
  }

  private CouplingAtPoint coupling(DeclaredCoupling declared, CouplingMaker maker) {
    CouplingAtPoint coupling = couplings.get(declared.declaration());
    if (coupling == null) {
      SignedTie<DeclaredCoupling> tie = model.rules().merged().get(declared.declaration());
      coupling =
          tie == null
              ? maker.make(declared)
              : coupling(tie.to(), maker).follower(declared, tie.sign());
      couplings.put(declared.declaration(), coupling);
    }
    return coupling;
  }

  @Override
  public String name() {
    return model.name();
  }

  @Override
  public Optional<String> restriction() {
    return model.restriction();
  }

  @Override
  public String hash() {
    MessageDigest digest = model.digest();
    new TreeMap<>(card.values())
        .forEach(
            (name, value) -> {
              String text = card.auto().contains(name) ? "Auto" : Double.toHexString(value + 0.0);
              digest.update((name + " " + text + "\n").getBytes(UTF_8));
            });
    return HexFormat.of().formatHex(digest.digest());
  }

  @Override
  public List<UfoParticle> particles() {
    return List.copyOf(particles.values());
  }

  @Override
  public Optional<UfoParticle> particle(int pdg) {
    return Optional.ofNullable(particles.get(pdg));
  }

  @Override
  public Map<String, Integer> declaredNames() {
    return model.declared().particles().declaredNames();
  }

  @Override
  public List<UfoOrder> orders() {
    return model.orders();
  }

  @Override
  public List<UfoParameter> parameters() {
    return values.table().all().stream().map(this::parameter).toList();
  }

  private UfoParameter parameter(DeclaredParameter parameter) {
    String name = parameter.name();
    ParameterNature nature = ParameterNature.EXTERNAL;
    if (parameter.place().isEmpty()) {
      nature = ParameterNature.INTERNAL;
    } else if (model.rules().constrains(name)) {
      nature =
          model.rules().ties().containsKey(name) ? ParameterNature.TIED : ParameterNature.FROZEN;
    }
    SlhaPlace place = parameter.place().orElse(new SlhaPlace("", List.of()));
    return new UfoParameter(name, values.getOrNaN(name), nature, place.block(), place.indices());
  }

  @Override
  public OptionalDouble alphaS() {
    return values.alphaS();
  }

  @Override
  public List<UfoVertex> vertices() {
    return vertices;
  }

  @Override
  public Map<Integer, List<SlhaDecay>> decayTables() {
    return Collections.unmodifiableMap(card.decays());
  }

  @Override
  public String parameterCard() {
    return ParameterCardText.of(this, card.auto());
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(card.remarks());
    Set<String> changed = restriction().isPresent() ? changedByRestriction() : Set.of();
    if (!changed.isEmpty()) {
      warnings.add(
          ("The restriction '%s' removed, merged or froze parts of %s, which the model's own"
                  + " formulas give other values at this point. MadGraph does the same. Use"
                  + " another restriction, or none with %s-full.")
              .formatted(
                  restriction().orElseThrow(), RestrictedModel.some(List.copyOf(changed)), name()));
    }
    if (model.declared().hasRunning()) {
      warnings.add(
          name()
              + "/running.py is not applied: only aS runs, and the other parameters keep their values at every scale.");
    }
    List<String> mixing = mixingVertices();
    if (!mixing.isEmpty()) {
      warnings.add(
          "Vertices of two legs are in no diagram, as in MadGraph, so %s leaves out %s."
              .formatted(name(), RestrictedModel.some(mixing)));
    }
    return warnings;
  }

  /** The names of the vertices of two legs that do not vanish at this point. */
  private List<String> mixingVertices() {
    NumberEvaluator evaluator = values.evaluator();
    return model.declared().twoLegged().stream()
        .filter(
            vertex ->
                vertex.terms().stream()
                    .anyMatch(
                        term -> CouplingAtPoint.valueOrNaN(term.coupling(), evaluator).abs() != 0))
        .map(vertex -> vertex.declaration().name())
        .toList();
  }

  /** The couplings that were zero or alike at the restriction's point only by accident. */
  private Set<String> changedByRestriction() {
    NumberEvaluator plain = new ParameterValues(values.table(), card.values()).evaluator();
    Map<DeclaredCoupling, Complex> own = new HashMap<>();
    Set<String> changed = new TreeSet<>();
    for (DeclaredVertex vertex : model.declared().vertices()) {
      for (DeclaredTerm term : vertex.terms()) {
        Complex value =
            own.computeIfAbsent(term.coupling(), c -> CouplingAtPoint.valueOrNaN(c, plain));
        UfoCoupling used = couplings.get(term.coupling().declaration());
        double difference = value.subtract(used == null ? Complex.ZERO : used.value()).abs();
        if (difference > 1e-8 * value.abs() + 1e-13) {
          changed.add(term.coupling().name());
        }
      }
    }
    return changed;
  }

  @Override
  public Path location() {
    return model.location();
  }

  @Override
  public Map<String, byte[]> files() {
    Map<String, byte[]> copies = new TreeMap<>(model.files());
    copies.replaceAll((file, content) -> content.clone());
    return copies;
  }

  @Override
  public UfoModel withParameters(Map<String, Double> changes) {
    return new ModelPoint(model, card.with(model, changes));
  }

  @Override
  public UfoModel withDecayTables(Map<Integer, List<SlhaDecay>> tables) {
    return tables.isEmpty() ? this : new ModelPoint(model, card.withDecays(tables));
  }

  @Override
  public UfoModel withAutoWidths(Collection<String> names) {
    return new ModelPoint(model, card.withAuto(model, names));
  }

  @Override
  public UfoModel withParameterCard(String source, String text) {
    return new ModelPoint(model, card.withCard(model, new SlhaCard(source, text)));
  }
}
