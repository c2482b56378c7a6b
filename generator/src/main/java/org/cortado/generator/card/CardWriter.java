package org.cortado.generator.card;

import static org.cortado.generator.card.NumberText.text;
import static org.cortado.generator.card.Setting.spelling;
import static org.cortado.generator.card.YamlText.list;
import static org.cortado.generator.card.YamlText.scalar;
import static org.cortado.generator.card.YamlText.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.generator.cuts.MergingCut;
import org.cortado.processes.model.ModelParameters;

/**
 * Writes a resolved card, with its keys in the order of {@link CardKey}. Files are compared by this
 * text, so a key that a release lacks is left out while it has its default.
 */
final class CardWriter {
  private final Map<CardKey, String> values = new EnumMap<>(CardKey.class);

  private CardWriter() {}

  static String yaml(RunCard card) {
    CardWriter writer = new CardWriter();
    writer.process(card);
    writer.collider(card);
    card.ufoSource().ifPresentOrElse(writer::ufo, () -> writer.model(card));
    writer.method(card);
    writer.merging(card);
    writer.sample(card);
    StringBuilder yaml = new StringBuilder();
    String section = "";
    for (Map.Entry<CardKey, String> entry : writer.values.entrySet()) {
      CardKey key = entry.getKey();
      if (!key.section().isEmpty() && !key.section().equals(section)) {
        yaml.append(key.section()).append(":\n");
      }
      section = key.section();
      yaml.append(section.isEmpty() ? "" : "  ").append(key.leaf()).append(':');
      yaml.append(entry.getValue().startsWith("\n") ? "" : " ").append(entry.getValue());
      yaml.append('\n');
    }
    return yaml.toString();
  }

  private void process(RunCard card) {
    List<String> processes = card.processTexts();
    values.put(CardKey.PRESET, card.preset());
    values.put(
        CardKey.PROCESS, processes.size() == 1 ? scalar(processes.get(0)) : lines(processes));
    if (!card.processIds().isEmpty()) {
      values.put(CardKey.PROCESS_IDS, list(card.processIds().listed(), String::valueOf));
    }
    values.put(
        CardKey.PARTICLES,
        table(
            card.particles().entrySet(),
            e ->
                e.getKey()
                    + ": "
                    + list(e.getValue(), id -> YamlText.item(card.model().particles().name(id)))));
    values.put(
        CardKey.INITIAL, list(new TreeSet<>(card.subprocesses().initial()), Setting::spelling));
    values.put(CardKey.QUARKS, list(new TreeSet<>(card.subprocesses().quarks()), String::valueOf));

    if (!card.polarisationFrame().equals(PolarisationFrame.COLLISION)) {
      values.put(CardKey.POLARISATION_FRAME, card.polarisationFrame().yaml());
    }
    values.put(CardKey.FLAVOURS, String.valueOf(card.flavours()));
    values.put(CardKey.CUTS, lines(card.cuts().lines()));
  }

  private void collider(RunCard card) {
    List<Double> energies = card.beams().stream().map(Beam::energy).toList();
    values.put(
        CardKey.ENERGY,
        energies.get(0).equals(energies.get(1))
            ? text(2 * energies.get(0))
            : list(energies, NumberText::text));
    values.put(CardKey.PDF, scalar(card.pdf().orElse("none")));
    values.put(CardKey.PDF_BACKEND, spelling(card.pdfBackend()));
    values.put(
        CardKey.ALPHA_S, card.alphaS().isPresent() ? text(card.alphaS().getAsDouble()) : "pdf");
    values.put(CardKey.RENORMALISATION, scalar(card.renormalisationScale().text()));
    values.put(CardKey.FACTORISATION, scalar(card.factorisationScale().text()));
    putUnlessDefault(CardKey.CLUSTERING_DIAGRAMS, spelling(card.clusteringDiagrams()));
  }

  private void ufo(UfoSource source) {
    values.put(CardKey.UFO, scalar(source.location().toString()));
    values.put(CardKey.RESTRICTION, scalar(source.restriction().orElse("none")));
    values.put(CardKey.MODEL_HASH, source.hash());
    putUnlessDefault(CardKey.DECAY_TABLES, list(source.computedTables(), String::valueOf));
    source.decayTables().ifPresent(file -> values.put(CardKey.PARAM_CARD, scalar(file.toString())));
    values.put(
        CardKey.PARAMETERS,
        table(
            source.parameters().entrySet(),
            e -> YamlText.item(e.getKey()) + ": " + text(e.getValue())));
  }

  private void model(RunCard card) {
    values.put(CardKey.EW_ORDER, card.ewOrder().toString());
    ModelParameters model = card.model();
    if (card.fermiConstant().isPresent()) {
      values.put(CardKey.FERMI_CONSTANT, text(card.fermiConstant().getAsDouble()));
    } else {
      values.put(CardKey.ALPHA_INVERSE, inverse(model.alpha()));
    }
    values.put(CardKey.WIDTH_SCHEME, model.complexMass() ? "complex-mass" : "fixed");
    values.put(
        CardKey.MASS,
        table(ModelReader.MASSIVE, id -> ModelReader.stem(id) + ": " + text(model.mass(id))));
    values.put(
        CardKey.WIDTH,
        table(ModelReader.WITH_WIDTH, id -> ModelReader.stem(id) + ": " + text(model.width(id))));
    List<Integer> apart =
        ModelReader.MASSIVE.stream().filter(id -> model.yukawa(id) != model.mass(id)).toList();
    if (!apart.isEmpty()) {
      values.put(
          CardKey.YUKAWA, table(apart, id -> ModelReader.stem(id) + ": " + text(model.yukawa(id))));
    }
    double sine = model.ckm().cabibboSine().orElse(-1);
    if (sine >= 0) {
      values.put(CardKey.CKM, sine == 0 ? "diagonal" : "{cabibbo: " + text(sine) + "}");
    } else {
      values.put(CardKey.CKM, list(model.ckm().rows(), row -> list(row, CardWriter::complex)));
    }
  }

  private static String complex(Complex number) {
    return number.getImaginary() == 0
        ? text(number.getReal())
        : list(List.of(number.getReal(), number.getImaginary()), NumberText::text);
  }

  /** The shortest number whose inverse is exactly alpha; 1 / alpha can be a last digit off. */
  private static String inverse(double alpha) {
    double near = 1 / alpha;
    String best = text(near);
    for (double candidate : new double[] {Math.nextDown(near), Math.nextUp(near)}) {
      if (1 / candidate == alpha && text(candidate).length() < best.length()) {
        best = text(candidate);
      }
    }
    return best;
  }

  private void method(RunCard card) {
    values.put(CardKey.INTEGRATOR, spelling(card.integrator()));
    values.put(CardKey.CSI_MAP, spelling(card.csiMap()));
    values.put(CardKey.HELICITIES, spelling(card.helicities()));
    values.put(CardKey.COLOURS, spelling(card.colours()));
    card.unweighting()
        .ifPresentOrElse(
            unweighting -> {
              values.put(CardKey.EPSILON, text(unweighting.epsilon()));
              values.put(CardKey.OVERWEIGHTS, spelling(unweighting.overweights()));
              values.put(CardKey.STAGED, String.valueOf(unweighting.staged()));
            },
            () -> values.put(CardKey.UNWEIGHTING, "off"));
  }

  private void merging(RunCard card) {
    if (card.merging().isPresent()) {
      MergingCut cut = card.merging().get();
      values.put(CardKey.MERGING_MEASURE, spelling(cut.measure()));
      values.put(CardKey.MERGING_SCALE, text(cut.scale()));
      values.put(CardKey.MERGING_D, text(cut.d()));
      putUnlessDefault(CardKey.CLUSTERED_ALPHA_S, String.valueOf(card.clustersCoupling()));
    } else if (card.matching().isPresent()) {
      Matching matching = card.matching().get();
      values.put(CardKey.MERGING_SCHEME, matching.matches() ? "mlm" : "mlm-cut");
      values.put(CardKey.MERGING_SCALE, text(matching.scale()));
      if (matching.showerScale() != Matching.USUAL_RATIO * matching.scale()) {
        values.put(CardKey.SHOWER_SCALE, text(matching.showerScale()));
      }
      putUnlessDefault(CardKey.JET_CUTS, String.valueOf(matching.jetCuts()));
      putUnlessDefault(CardKey.ALPHA_S_FACTOR, text(matching.alphaSFactor()));
      putUnlessDefault(CardKey.PDF_WEIGHTS, String.valueOf(matching.pdfWeights()));
      putUnlessDefault(CardKey.WEIGHTED_FLAVOURS, String.valueOf(matching.weightedFlavours()));
    } else {
      values.put(CardKey.MERGING, "off");
    }
  }

  private void putUnlessDefault(CardKey key, String value) {
    if (!value.equals(key.defaultValue)) {
      values.put(key, value);
    }
  }

  private void sample(RunCard card) {
    values.put(CardKey.VARY_SCALE, String.valueOf(card.variations().scale()));
    values.put(CardKey.VARY_PDF, String.valueOf(card.variations().pdf()));
    values.put(CardKey.VARY_SETS, list(card.variations().sets(), YamlText::item));
    values.put(CardKey.VARY_ALPHA_S, list(card.variations().alphaS(), NumberText::text));
    values.put(CardKey.DECAY_LIMIT, text(card.decayWindow().limit()));
    double widths = card.decayWindow().widths();
    if (Double.isFinite(widths)) {
      values.put(CardKey.DECAY_WINDOW, text(widths));
    }
    putUnlessDefault(CardKey.DECAYS, spelling(card.decays()));
    values.put(CardKey.BIAS, card.bias().map(bias -> scalar(bias.text())).orElse("none"));
    values.put(CardKey.EVENTS, String.valueOf(card.events()));
    values.put(CardKey.SEED, String.valueOf(card.seed()));
  }

  private static String lines(List<String> items) {
    return items.isEmpty()
        ? "[]"
        : items.stream().map(item -> "\n  - " + scalar(item)).collect(Collectors.joining());
  }
}
