package org.cortado.processes.ufo;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cortado.processes.ufo.ModelRestriction.SignedTie;
import org.cortado.processes.ufo.ParticleTable.DeclaredParticle;
import org.cortado.processes.ufo.python.PythonDeclaration;

/** Gives the particles the masses, widths and propagators of one parameter point. */
record ParticleBuilder(
    RestrictedModel model, ParameterValues values, Set<String> auto, StructureBuilder structures) {

  UfoParticle build(DeclaredParticle particle) {
    PythonDeclaration declaration = particle.declaration();
    int declaredColour = declaration.integer("color");
    boolean realColour = declaredColour == 1 || declaredColour == 8;
    double mass = Double.NaN;
    double width = Double.NaN;
    Optional<UfoPropagator> propagator = Optional.empty();
    Optional<UfoRefusal> refusal = Optional.empty();
    try {
      mass = RefusedPart.blaming(declaration, () -> values.get(particle.mass())).real();
      width = RefusedPart.blaming(declaration, () -> values.get(particle.width())).real();
      requireSupported(particle);
      propagator = propagator(declaration);
    } catch (RefusedPart refused) {
      refusal = Optional.of(refused.refusal());
    }
    ParticleTable table = model.declared().particles();
    return new UfoParticle(
        particle.pdg(),
        table.name(particle.pdg()),
        table.name(particle.selfConjugate() ? particle.pdg() : -particle.pdg()),
        declaration.integer("spin"),
        realColour ? declaredColour : particle.sign() * declaredColour,
        mass,
        Math.abs(width),
        restricted(particle.mass()),
        restricted(particle.width()),
        auto.contains(particle.width()),
        particle.sign() * declaration.number("charge") + 0.0,
        particle.selfConjugate(),
        declaration.flag("propagating", true),
        propagator,
        refusal);
  }

  private static void requireSupported(DeclaredParticle particle) {
    PythonDeclaration declaration = particle.declaration();
    int spin = declaration.integer("spin");
    int colour = declaration.integer("color");
    if (!Set.of(1, 2, 3, 5).contains(spin)) {
      String s = spin % 2 == 0 ? (spin - 1) + "/2" : Integer.toString((spin - 1) / 2);
      throw new RefusedPart(declaration, "it has spin " + s + ", and not 0, 1/2, 1 or 2");
    } else if (!Set.of(1, 3, -3, 6, -6, 8).contains(colour)) {
      throw new RefusedPart(declaration, "it has colour " + colour + ", and not 1, 3, 6 or 8");
    } else if (particle.clash()) {
      throw new RefusedPart(declaration, "another particle has the code " + particle.pdg());
    }
  }

  /** Where there is a propagator for each gauge, that of the unitary gauge comes first. */
  private Optional<UfoPropagator> propagator(PythonDeclaration particle) {
    Object field = particle.find("propagator");
    if (field instanceof Map<?, ?> gauges) {
      field = gauges.get(0.0);
    } else if (field instanceof List<?> gauges) {
      field = gauges.isEmpty() ? null : gauges.get(0);
    }
    if (field == null || field.equals("") || field.equals(0.0)) {
      return Optional.empty();
    } else if (field instanceof PythonDeclaration own && own.type().equals("Propagator")) {
      return Optional.of(structures.propagator(own));
    }
    throw new RefusedPart(particle, "its propagator is not one of propagators.py");
  }

  private String restricted(String parameter) {
    SignedTie<String> tie = model.rules().ties().get(parameter);
    if (model.rules().frozen().containsKey(parameter)) {
      return ParameterTable.ZERO;
    }
    return tie != null && tie.sign() > 0 ? tie.to() : parameter;
  }
}
