package org.cortado.generator.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.generator.card.NumberText;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoOrder;
import org.cortado.processes.ufo.UfoParameter;
import org.cortado.processes.ufo.UfoParticle;
import org.cortado.processes.ufo.slha.SlhaDecay;

/** What {@code model show} prints: a heading, and tables of particles, orders and parameters. */
record ModelTables(ModelParameters model) {
  String text() {
    String heading =
        model
            .ufo()
            .map(ufo -> "Model " + SetUpTable.model(ufo) + "\nRead from " + ufo.location())
            .orElse("The built-in Standard Model");
    return String.join(
        "\n",
        heading + "\n",
        table(particles()) + decays(),
        table(model.ufo().map(ModelTables::orders).orElseGet(ModelTables::builtInOrders)),
        table(model.ufo().map(ModelTables::parameters).orElseGet(this::builtInParameters)));
  }

  private List<List<String>> particles() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Particle", "Anti", "PDG", "Spin", "Colour", "Charge", "Mass/GeV", "Width/GeV", ""));
    Particles particles = model.particles();
    for (int id : particles.all().stream().filter(one -> one > 0).sorted().toList()) {
      Field field = particles.field(id);
      Optional<UfoParticle> own = model.ufo().flatMap(ufo -> ufo.particle(id));
      rows.add(
          List.of(
              particles.name(id),
              particles.name(particles.anti(id)),
              String.valueOf(id),
              spin(field.spin()),
              String.valueOf(field.colour()),
              own.map(particle -> charge(particle.charge()))
                  .orElse(charge(particles.charge3(id) / 3.0)),
              number(own.map(UfoParticle::signedMass).orElse(model.mass(id))),
              number(model.width(id)),
              own.map(this::remarks).orElse(model.isInvisible(id) ? "invisible" : "")));
    }
    model.ufo().stream()
        .flatMap(ufo -> ufo.particles().stream())
        .filter(particle -> particle.pdg() > 0 && !particles.has(particle.pdg()))
        .forEach(
            p ->
                rows.add(
                    List.of(
                        p.name(),
                        p.antiname(),
                        String.valueOf(p.pdg()),
                        "",
                        "",
                        "",
                        "",
                        "",
                        remarks(p))));
    return rows;
  }

  /** The decay tables that were computed or that the cards gave, if there are any. */
  private String decays() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Decay", "Branching ratio"));
    model
        .ufo()
        .map(UfoModel::decayTables)
        .orElse(Map.of())
        .forEach(
            (parent, decays) -> {
              for (SlhaDecay decay : decays) {
                String products =
                    decay.products().stream().map(this::name).collect(Collectors.joining(" "));
                rows.add(
                    List.of(
                        name(parent) + " > " + products,
                        String.format(Locale.ROOT, "%.7g", decay.branchingRatio())));
              }
            });
    return rows.size() == 1 ? "" : "\n" + table(rows);
  }

  private String name(int id) {
    return model.particles().has(id) ? model.particles().name(id) : String.valueOf(id);
  }

  private String remarks(UfoParticle particle) {
    return Stream.of(
            Stream.of(particle.massName(), particle.widthName())
                .filter(name -> !name.equals("ZERO")),
            Stream.of("invisible").filter(word -> model.isInvisible(particle.pdg())),
            particle.refusal().stream().map(refusal -> refusal.toString()))
        .flatMap(words -> words)
        .collect(Collectors.joining(", "));
  }

  private static String spin(Field.Spin spin) {
    return switch (spin) {
      case SPINOR -> "1/2";
      case VECTOR -> "1";
      case SPIN_TWO -> "2";
      default -> "0";
    };
  }

  private static String charge(double charge) {
    long thirds = Math.round(3 * charge);
    return thirds % 3 != 0 && Math.abs(3 * charge - thirds) < 1e-3 ? thirds + "/3" : number(charge);
  }

  private static List<List<String>> orders(UfoModel ufo) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Order", "Weight", "Cap"));
    for (UfoOrder order : ufo.orders()) {
      String cap = order.cap().isPresent() ? String.valueOf(order.cap().getAsInt()) : "none";
      rows.add(List.of(order.name(), String.valueOf(order.hierarchy()), cap));
    }
    return rows;
  }

  private static List<List<String>> builtInOrders() {
    return List.of(
        List.of("Order", "Weight", "Cap"),
        List.of("QCD", "1", "none"),
        List.of("QED", "2", "none"));
  }

  /** The parameters that can be set come first. */
  private static List<List<String>> parameters(UfoModel ufo) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Parameter", "Value", "Place", ""));
    for (UfoParameter parameter :
        ufo.parameters().stream().sorted(Comparator.comparing(UfoParameter::nature)).toList()) {
      String place =
          parameter.block()
              + parameter.indices().stream()
                  .map(index -> " " + index)
                  .collect(Collectors.joining());
      String nature =
          switch (parameter.nature()) {
            case EXTERNAL -> "";
            case FROZEN -> "frozen by the restriction";
            case TIED -> "tied to another by the restriction";
            case INTERNAL -> "follows from others";
          };
      rows.add(List.of(parameter.name(), number(parameter.value()), place, nature));
    }
    return rows;
  }

  private List<List<String>> builtInParameters() {
    double cosine2 = Math.pow(model.mass(Pdg.W) / model.mass(Pdg.Z), 2);
    double fermi =
        Math.PI * model.alpha() / (Math.sqrt(2) * Math.pow(model.mass(Pdg.W), 2) * (1 - cosine2));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Parameter", "Value"));
    rows.add(List.of("fermi_constant", number(fermi)));
    rows.add(List.of("alpha_inverse", number(1 / model.alpha())));
    rows.add(List.of("sin^2(theta_W)", number(1 - cosine2)));
    rows.add(List.of("width_scheme", model.complexMass() ? "complex-mass" : "fixed"));
    for (int id : model.particles().all()) {
      if (id > 0 && Pdg.isFermion(id) && !model.isChiral(id)) {
        rows.add(
            List.of(
                "yukawa." + model.particles().name(id).replace("-", ""), number(model.yukawa(id))));
      }
    }
    for (int up = 0; up < 3; up++) {
      rows.add(
          List.of(
              "ckm, row " + "uct".charAt(up),
              model.ckm().rows().get(up).stream()
                  .map(ModelTables::number)
                  .collect(Collectors.joining(", "))));
    }
    return rows;
  }

  private static String number(Complex value) {
    double imaginary = value.getImaginary();
    return imaginary == 0 || value.isNaN()
        ? number(value.getReal())
        : number(value.getReal())
            + (imaginary < 0 ? " - " : " + ")
            + number(Math.abs(imaginary))
            + " i";
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? NumberText.text(Double.parseDouble(String.format(Locale.ROOT, "%.9e", value)) + 0.0)
        : "undefined";
  }

  /**
   * Aligns the columns. A model's text is a stranger's, so it cannot send the terminal commands.
   */
  private static String table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      text.append(line.toString().stripTrailing().replaceAll("\\p{Cc}", "?")).append('\n');
    }
    return text.toString();
  }
}
