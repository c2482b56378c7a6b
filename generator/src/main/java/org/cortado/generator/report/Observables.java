package org.cortado.generator.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.cortado.generator.report.EventView.Kind;
import org.cortado.generator.report.Observable.Shape;

/**
 * The usual distributions. A report shows those that its events have, and that are not constant.
 */
final class Observables {
  private static final List<String> RANKS = List.of("Leading", "Second", "Third", "Fourth");

  private final List<Observable> list = new ArrayList<>();
  private String section = "";

  private Observables() {}

  static List<Observable> all() {
    Observables all = new Observables();
    all.jets();
    all.leptons();
    all.photons();
    all.heavyParticles();
    all.wholeEvent();
    return List.copyOf(all.list);
  }

  private void jets() {
    section = "Jets";
    add("Number of jets", Shape.COUNT, event -> event.all(Kind.JET).size());
    hardest(Kind.JET, "jet", 4);
    add(
        "Highest jet energy",
        Shape.ENERGY,
        event ->
            event.colourlessBeams()
                ? event.all(Kind.JET).stream()
                    .mapToDouble(Momentum::energy)
                    .max()
                    .orElse(Double.NaN)
                : Double.NaN);
    leadingPair(Kind.JET, "jets");
  }

  private void leptons() {
    section = "Leptons";
    hardest(Kind.LEPTON, "lepton", 2);
    leadingPair(Kind.LEPTON, "leptons");
    pair(Kind.LEPTON, "pT of the two leading leptons", Shape.ENERGY, (a, b) -> a.plus(b).pt());
    add(
        "Missing pT",
        Shape.ENERGY,
        event -> event.all(Kind.NEUTRINO).isEmpty() ? Double.NaN : missing(event).pt());
    add(
        "mT of the leading lepton and missing pT",
        Shape.ENERGY,
        event ->
            event.all(Kind.NEUTRINO).isEmpty() || event.all(Kind.LEPTON).isEmpty()
                ? Double.NaN
                : event.all(Kind.LEPTON).get(0).transverseMass(missing(event)));
  }

  private static Momentum missing(EventView event) {
    return Momentum.sum(event.all(Kind.NEUTRINO));
  }

  private void photons() {
    section = "Photons";
    hardest(Kind.PHOTON, "photon", 2);
    leadingPair(Kind.PHOTON, "photons");
  }

  private void heavyParticles() {
    section = "Top quarks and bosons";
    heavy(Kind.TOP, "top quark");
    pair(Kind.TOP, "Mass of the top pair", Shape.ENERGY, (a, b) -> a.plus(b).mass());
    pair(Kind.TOP, "pT of the top pair", Shape.ENERGY, (a, b) -> a.plus(b).pt());
    heavy(Kind.W, "W");
    heavy(Kind.Z, "Z");
    heavy(Kind.HIGGS, "Higgs boson");
  }

  private void wholeEvent() {
    section = "Whole event";
    add("HT, the sum of transverse masses", Shape.ENERGY, EventView::ht);
    add("Partonic energy √ŝ", Shape.ENERGY, event -> event.incoming().mass());
    add("Rapidity of the collision", Shape.RAPIDITY, event -> event.incoming().rapidity());
    add("Shower scale", Shape.ENERGY, event -> event.scale() > 0 ? event.scale() : Double.NaN);
  }

  private void hardest(Kind kind, String name, int count) {
    for (int rank = 0; rank < count; rank++) {
      single(kind, rank, RANKS.get(rank) + " " + name + " pT", Shape.ENERGY, Momentum::pt);
    }
    for (int rank = 0; rank < 2; rank++) {
      single(kind, rank, RANKS.get(rank) + " " + name + " η", Shape.RAPIDITY, Momentum::eta);
    }
  }

  private void heavy(Kind kind, String name) {
    single(kind, 0, "Leading " + name + " pT", Shape.ENERGY, Momentum::pt);
    single(kind, 0, "Leading " + name + " rapidity", Shape.RAPIDITY, Momentum::rapidity);
    single(kind, 0, "Leading " + name + " mass", Shape.ENERGY, Momentum::mass);
  }

  private void leadingPair(Kind kind, String name) {
    pair(kind, "Mass of the two leading " + name, Shape.ENERGY, (a, b) -> a.plus(b).mass());
    pair(kind, "ΔR of the two leading " + name, Shape.DISTANCE, Momentum::deltaR);
    pair(kind, "Δφ of the two leading " + name, Shape.AZIMUTH, Momentum::deltaPhi);
  }

  private void single(
      Kind kind, int rank, String title, Shape shape, ToDoubleFunction<Momentum> value) {
    add(
        title,
        shape,
        event ->
            event.all(kind).size() > rank
                ? value.applyAsDouble(event.all(kind).get(rank))
                : Double.NaN);
  }

  private void pair(
      Kind kind, String title, Shape shape, ToDoubleBiFunction<Momentum, Momentum> value) {
    add(
        title,
        shape,
        event ->
            event.all(kind).size() > 1
                ? value.applyAsDouble(event.all(kind).get(0), event.all(kind).get(1))
                : Double.NaN);
  }

  private void add(String title, Shape shape, ToDoubleFunction<EventView> value) {
    list.add(new Observable(section, title, shape, value));
  }
}
