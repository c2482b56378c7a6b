package org.cortado.generator.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.cortado.generator.report.EventView.ParticleKind;
import org.cortado.generator.report.PlottedQuantity.PlotScale;

/**
 * The usual distributions. A report shows those that its events have, and that are not constant.
 */
final class PlottedQuantities {
  private static final List<String> RANKS = List.of("Leading", "Second", "Third", "Fourth");

  private final List<PlottedQuantity> list = new ArrayList<>();
  private String section = "";

  private PlottedQuantities() {}

  static List<PlottedQuantity> all() {
    PlottedQuantities all = new PlottedQuantities();
    all.jets();
    all.leptons();
    all.photons();
    all.heavyParticles();
    all.newParticles();
    all.wholeEvent();
    return List.copyOf(all.list);
  }

  private void jets() {
    section = "Jets";
    add("Number of jets", PlotScale.COUNT, event -> event.all(ParticleKind.JET).size());
    hardest(ParticleKind.JET, "jet", 4);
    add(
        "Highest jet energy",
        PlotScale.ENERGY,
        event ->
            event.colourlessBeams()
                ? event.all(ParticleKind.JET).stream()
                    .mapToDouble(LabMomentum::energy)
                    .max()
                    .orElse(Double.NaN)
                : Double.NaN);
    leadingPair(ParticleKind.JET, "jets");
  }

  private void leptons() {
    section = "Leptons";
    hardest(ParticleKind.LEPTON, "lepton", 2);
    leadingPair(ParticleKind.LEPTON, "leptons");
    pair(
        ParticleKind.LEPTON,
        "pT of the two leading leptons",
        PlotScale.ENERGY,
        (a, b) -> a.plus(b).pt());
    add(
        "Missing pT",
        PlotScale.ENERGY,
        event -> event.all(ParticleKind.INVISIBLE).isEmpty() ? Double.NaN : missing(event).pt());
    add(
        "mT of the leading lepton and missing pT",
        PlotScale.ENERGY,
        event ->
            event.all(ParticleKind.INVISIBLE).isEmpty() || event.all(ParticleKind.LEPTON).isEmpty()
                ? Double.NaN
                : event.all(ParticleKind.LEPTON).get(0).transverseMass(missing(event)));
  }

  private static LabMomentum missing(EventView event) {
    return LabMomentum.sum(event.all(ParticleKind.INVISIBLE));
  }

  private void photons() {
    section = "Photons";
    hardest(ParticleKind.PHOTON, "photon", 2);
    leadingPair(ParticleKind.PHOTON, "photons");
  }

  private void heavyParticles() {
    section = "Top quarks and bosons";
    heavy(ParticleKind.TOP, "top quark");
    pair(ParticleKind.TOP, "Mass of the top pair", PlotScale.ENERGY, (a, b) -> a.plus(b).mass());
    pair(ParticleKind.TOP, "pT of the top pair", PlotScale.ENERGY, (a, b) -> a.plus(b).pt());
    heavy(ParticleKind.W, "W");
    heavy(ParticleKind.Z, "Z");
    heavy(ParticleKind.HIGGS, "Higgs boson");
  }

  private void newParticles() {
    section = "New particles";
    heavy(ParticleKind.NEW, "new particle");
    leadingPair(ParticleKind.NEW, "new particles");
  }

  private void wholeEvent() {
    section = "Whole event";
    add("HT, the sum of transverse masses", PlotScale.ENERGY, EventView::ht);
    add("Partonic energy √ŝ", PlotScale.ENERGY, event -> event.incoming().mass());
    add("Rapidity of the collision", PlotScale.RAPIDITY, event -> event.incoming().rapidity());
    add("Shower scale", PlotScale.ENERGY, event -> event.scale() > 0 ? event.scale() : Double.NaN);
  }

  private void hardest(ParticleKind kind, String name, int count) {
    for (int rank = 0; rank < count; rank++) {
      single(kind, rank, RANKS.get(rank) + " " + name + " pT", PlotScale.ENERGY, LabMomentum::pt);
    }
    for (int rank = 0; rank < 2; rank++) {
      single(kind, rank, RANKS.get(rank) + " " + name + " η", PlotScale.RAPIDITY, LabMomentum::eta);
    }
  }

  private void heavy(ParticleKind kind, String name) {
    single(kind, 0, "Leading " + name + " pT", PlotScale.ENERGY, LabMomentum::pt);
    single(kind, 0, "Leading " + name + " rapidity", PlotScale.RAPIDITY, LabMomentum::rapidity);
    single(kind, 0, "Leading " + name + " mass", PlotScale.ENERGY, LabMomentum::mass);
  }

  private void leadingPair(ParticleKind kind, String name) {
    pair(kind, "Mass of the two leading " + name, PlotScale.ENERGY, (a, b) -> a.plus(b).mass());
    pair(kind, "ΔR of the two leading " + name, PlotScale.DISTANCE, LabMomentum::deltaR);
    pair(kind, "Δφ of the two leading " + name, PlotScale.AZIMUTH, LabMomentum::deltaPhi);
  }

  private void single(
      ParticleKind kind,
      int rank,
      String title,
      PlotScale shape,
      ToDoubleFunction<LabMomentum> value) {
    add(
        title,
        shape,
        event ->
            event.all(kind).size() > rank
                ? value.applyAsDouble(event.all(kind).get(rank))
                : Double.NaN);
  }

  private void pair(
      ParticleKind kind,
      String title,
      PlotScale shape,
      ToDoubleBiFunction<LabMomentum, LabMomentum> value) {
    add(
        title,
        shape,
        event ->
            event.all(kind).size() > 1
                ? value.applyAsDouble(event.all(kind).get(0), event.all(kind).get(1))
                : Double.NaN);
  }

  private void add(String title, PlotScale shape, ToDoubleFunction<EventView> value) {
    list.add(new PlottedQuantity(section, title, shape, value));
  }
}
