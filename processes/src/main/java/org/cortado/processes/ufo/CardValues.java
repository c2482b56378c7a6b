package org.cortado.processes.ufo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.ParameterTable.DeclaredParameter;
import org.cortado.processes.ufo.formula.NumberEvaluator;
import org.cortado.processes.ufo.python.PythonFault;
import org.cortado.processes.ufo.slha.SlhaCard;
import org.cortado.processes.ufo.slha.SlhaCard.SlhaEntry;
import org.cortado.processes.ufo.slha.SlhaDecay;
import org.cortado.processes.ufo.slha.SlhaPlace;

/**
 * What a parameter card says: the external parameters' values, and the ways to change them.
 *
 * @param auto the widths that are to be computed, whose values are 0
 * @param remarks warnings about the cards that led here
 */
record CardValues(
    Map<String, Double> values,
    Set<String> auto,
    Map<Integer, List<SlhaDecay>> decays,
    List<String> remarks) {

  /** A restriction card writes these for a 1 and a 0 that stay adjustable. */
  static final double ADJUSTABLE_ONE = 9.999999e-1;

  static final double ADJUSTABLE_ZERO = 0.000001e-99;

  /** The values of parameters.py. */
  static CardValues ofDefaults(ParameterTable table) {
    CardValues card = empty();
    NumberEvaluator evaluator =
        new NumberEvaluator(
            table.functions(),
            name -> {
              throw new PythonFault("it names " + PythonFault.quoted(name));
            });
    for (DeclaredParameter parameter : table.externals()) {
      if (parameter.declaration().get("value") instanceof String text
          && text.equalsIgnoreCase("auto")
          && isWidth(parameter)) {
        card.setAuto(parameter);
        continue;
      }
      try {
        Complex value = evaluator.finite(parameter.formula().get());
        if (value.imag() != 0) {
          throw new PythonFault("it is complex");
        }
        card.values.put(parameter.name(), value.real());
      } catch (PythonFault fault) {
        throw parameter
            .declaration()
            .error(parameter.name() + " is external and needs a number, but " + fault.reason());
      }
    }
    return card;
  }

  /** The values of a restriction card, which must give every external parameter. */
  static CardValues ofRestriction(ParameterTable table, SlhaCard restriction) {
    CardValues card = empty();
    for (DeclaredParameter parameter : table.externals()) {
      SlhaPlace place = parameter.place().orElseThrow();
      Optional<SlhaEntry> entry = restriction.entry(place);
      if (entry.isEmpty() && place.block().equals("LOOP")) {
        // MadGraph takes the Z mass for a renormalisation scale that is left out.
        entry = restriction.entry(new SlhaPlace(SlhaPlace.MASS, List.of(23)));
      }
      if (entry.isEmpty()) {
        throw new ProcessException(
            "%s has no entry %s, for %s. Add it."
                .formatted(restriction.source(), place, parameter.name()));
      }
      card.set(parameter, entry.get());
    }
    card.decays.putAll(restriction.decayTables());
    return card;
  }

  private static CardValues empty() {
    return new CardValues(new HashMap<>(), new HashSet<>(), new TreeMap<>(), new ArrayList<>());
  }

  private CardValues copy() {
    return new CardValues(
        new HashMap<>(values),
        new HashSet<>(auto),
        new TreeMap<>(decays),
        new ArrayList<>(remarks));
  }

  /** The same values, with a plain 1 and 0 for the adjustable ones. */
  CardValues withoutMarkers() {
    CardValues card = copy();
    card.values.replaceAll((n, v) -> v == ADJUSTABLE_ONE ? 1 : v == ADJUSTABLE_ZERO ? 0 : v);
    return card;
  }

  CardValues with(RestrictedModel model, Map<String, Double> changes) {
    CardValues card = copy();
    Set<String> seen = new HashSet<>();
    changes.forEach(
        (name, value) -> {
          DeclaredParameter parameter = model.adjustable(name, value);
          if (!Double.isFinite(value)) {
            throw new ProcessException(name + " must be a finite number, not " + value + ".");
          } else if (!seen.add(parameter.name())) {
            throw new ProcessException(parameter.name() + " is set twice. Remove one of them.");
          }
          card.set(parameter, value);
        });
    return card.tied(model.rules());
  }

  CardValues withAuto(RestrictedModel model, Collection<String> names) {
    CardValues card = copy();
    for (String name : names) {
      DeclaredParameter parameter = model.adjustable(name, Double.NaN);
      if (!isWidth(parameter)) {
        throw new ProcessException(name + " is not a width, so it cannot be Auto. Give a number.");
      }
      card.setAuto(parameter);
    }
    return card;
  }

  CardValues withDecays(Map<Integer, List<SlhaDecay>> tables) {
    CardValues card = copy();
    card.decays.putAll(tables);
    return card;
  }

  CardValues withCard(RestrictedModel model, SlhaCard slha) {
    ParameterTable table = model.declared().parameters();
    requireSameAccord(table, slha);
    CardValues card = copy();
    List<String> missing = new ArrayList<>();
    Map<DeclaredParameter, SlhaEntry> overruled = new LinkedHashMap<>();
    int found = 0;
    for (DeclaredParameter parameter : table.externals()) {
      SlhaPlace place = parameter.place().orElseThrow();
      Optional<SlhaEntry> entry = slha.entry(place);
      found += entry.isPresent() ? 1 : 0;
      if (model.rules().constrains(parameter.name())) {
        entry.ifPresent(given -> overruled.put(parameter, given));
      } else if (entry.isEmpty()) {
        missing.add(parameter.name());
      } else {
        card.set(parameter, entry.get());
        if (isWidth(parameter)) {
          card.decays.remove(place.indices().get(0));
        }
      }
    }
    if (found == 0) {
      throw new ProcessException(
          slha.source() + " sets none of the model's parameters. Give an SLHA card for the model.");
    }
    card.decays.putAll(slha.decayTables());
    card.tied(model.rules());
    overruled.forEach(
        (parameter, entry) -> {
          double value = card.values.getOrDefault(parameter.name(), Double.NaN);
          // MadGraph writes seven digits.
          if (entry.isAuto() || Math.abs(entry.number() - value) > 1e-6 * Math.abs(value)) {
            card.remarks.add(
                "%s: the restriction keeps %s at %s."
                    .formatted(entry.where(), parameter.name(), value));
          }
        });
    if (!missing.isEmpty()) {
      card.remarks.add(
          "%s leaves out %s, so the model's values are kept."
              .formatted(slha.source(), RestrictedModel.some(missing)));
    }
    return card;
  }

  private static void requireSameAccord(ParameterTable table, SlhaCard slha) {
    if (slha.hasBlock("STOPMIX")
        && !slha.hasBlock("USQMIX")
        && table.externals().stream()
            .anyMatch(parameter -> parameter.place().orElseThrow().block().equals("USQMIX"))) {
      throw new ProcessException(
          slha.source()
              + " is an SLHA1 card, and the model needs SLHA2. Convert it, as MadGraph's"
              + " 'update to_slha2' does.");
    }
  }

  private CardValues tied(ModelRestriction rules) {
    rules
        .ties()
        .forEach((name, tie) -> values.put(name, tie.sign() * values.getOrDefault(tie.to(), 0.0)));
    return this;
  }

  private void set(DeclaredParameter parameter, SlhaEntry entry) {
    if (entry.isAuto() && isWidth(parameter)) {
      setAuto(parameter);
    } else {
      set(parameter, entry.number());
    }
  }

  private void set(DeclaredParameter parameter, double value) {
    values.put(parameter.name(), value + 0.0);
    auto.remove(parameter.name());
  }

  private void setAuto(DeclaredParameter parameter) {
    values.put(parameter.name(), 0.0);
    auto.add(parameter.name());
  }

  static boolean isWidth(DeclaredParameter parameter) {
    return parameter.place().filter(place -> place.block().equals(SlhaPlace.DECAY)).isPresent();
  }
}
