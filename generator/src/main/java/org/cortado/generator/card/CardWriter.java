package org.cortado.generator.card;

import static org.cortado.generator.card.Numbers.text;
import static org.cortado.generator.card.Setting.spelling;
import static org.cortado.generator.card.YamlText.list;
import static org.cortado.generator.card.YamlText.scalar;
import static org.cortado.generator.card.YamlText.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;

/** Writes a resolved card, with its keys in the order of {@link Key}. */
final class CardWriter {
  private final Map<Key, String> values = new EnumMap<>(Key.class);

  private CardWriter() {}

  static String yaml(RunCard card) {
    CardWriter writer = new CardWriter();
    writer.process(card);
    writer.collider(card);
    writer.model(card);
    writer.method(card);
    writer.sample(card);
    StringBuilder yaml = new StringBuilder();
    String section = "";
    for (Map.Entry<Key, String> entry : writer.values.entrySet()) {
      Key key = entry.getKey();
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
    values.put(Key.PRESET, card.preset());
    values.put(Key.PROCESS, processes.size() == 1 ? scalar(processes.get(0)) : lines(processes));
    values.put(
        Key.PARTICLES,
        table(card.particles().entrySet(), e -> e.getKey() + ": " + list(e.getValue(), Pdg::name)));
    values.put(Key.INITIAL, list(new TreeSet<>(card.subprocesses().initial()), Setting::spelling));
    values.put(Key.QUARKS, list(new TreeSet<>(card.subprocesses().quarks()), String::valueOf));
    values.put(Key.EW_ORDER, card.ewOrder().toString());
    values.put(Key.FLAVOURS, String.valueOf(card.flavours()));
    values.put(Key.CUTS, lines(card.cuts().lines()));
  }

  private void collider(RunCard card) {
    List<Double> energies = card.beams().stream().map(Beam::energy).toList();
    values.put(
        Key.ENERGY,
        energies.get(0).equals(energies.get(1))
            ? text(2 * energies.get(0))
            : list(energies, Numbers::text));
    values.put(Key.PDF, scalar(card.pdf().orElse("none")));
    values.put(Key.PDF_BACKEND, spelling(card.pdfBackend()));
    values.put(Key.ALPHA_S, card.alphaS().isPresent() ? text(card.alphaS().getAsDouble()) : "pdf");
    values.put(Key.RENORMALISATION, scalar(card.renormalisationScale().text()));
    values.put(Key.FACTORISATION, scalar(card.factorisationScale().text()));
  }

  private void model(RunCard card) {
    ModelParameters model = card.model();
    if (card.fermiConstant().isPresent()) {
      values.put(Key.FERMI_CONSTANT, text(card.fermiConstant().getAsDouble()));
    } else {
      values.put(Key.ALPHA_INVERSE, inverse(model.alpha()));
    }
    values.put(Key.WIDTH_SCHEME, model.complexMass() ? "complex-mass" : "fixed");
    values.put(
        Key.MASS,
        table(ModelReader.MASSIVE, id -> ModelReader.stem(id) + ": " + text(model.mass(id))));
    values.put(
        Key.WIDTH,
        table(ModelReader.WIDE, id -> ModelReader.stem(id) + ": " + text(model.width(id))));
    double sine = model.ckm().get(0).get(1);
    if (sine >= 0 && model.ckm().equals(ModelParameters.cabibbo(sine))) {
      values.put(Key.CKM, sine == 0 ? "diagonal" : "{cabibbo: " + text(sine) + "}");
    } else {
      values.put(Key.CKM, list(model.ckm(), row -> list(row, Numbers::text)));
    }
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
    values.put(Key.INTEGRATOR, spelling(card.integrator()));
    values.put(Key.CSI_MAP, spelling(card.csiMap()));
    values.put(Key.HELICITIES, spelling(card.helicities()));
    values.put(Key.COLOURS, spelling(card.colours()));
    card.unweighting()
        .ifPresentOrElse(
            unweighting -> {
              values.put(Key.EPSILON, text(unweighting.epsilon()));
              values.put(Key.OVERWEIGHTS, spelling(unweighting.overweights()));
              values.put(Key.STAGED, String.valueOf(unweighting.staged()));
            },
            () -> values.put(Key.UNWEIGHTING, "off"));
  }

  private void sample(RunCard card) {
    values.put(Key.VARY_SCALE, String.valueOf(card.variations().scale()));
    values.put(Key.VARY_PDF, String.valueOf(card.variations().pdf()));
    values.put(Key.VARY_SETS, list(card.variations().sets(), YamlText::item));
    values.put(Key.VARY_ALPHA_S, list(card.variations().alphaS(), Numbers::text));
    card.merging()
        .ifPresentOrElse(
            merging -> {
              values.put(Key.MERGING_MEASURE, spelling(merging.measure()));
              values.put(Key.MERGING_SCALE, text(merging.scale()));
              values.put(Key.MERGING_D, text(merging.d()));
            },
            () -> values.put(Key.MERGING, "off"));
    values.put(Key.DECAY_LIMIT, text(card.decayLimit()));
    values.put(Key.BIAS, card.bias().map(bias -> scalar(bias.text())).orElse("none"));
    values.put(Key.EVENTS, String.valueOf(card.events()));
    values.put(Key.SEED, String.valueOf(card.seed()));
  }

  private static String lines(List<String> items) {
    return items.isEmpty()
        ? "[]"
        : items.stream().map(item -> "\n  - " + scalar(item)).collect(Collectors.joining());
  }
}
