package org.cortado.generator.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cortado.generator.card.NumberText;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.card.Variations;
import org.cortado.generator.integrand.Couplings;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.integrand.WeightChoice;
import org.cortado.generator.summary.UncertaintyBand;
import org.cortado.lhe.WeightGroup;
import org.cortado.pdf.Pdf;
import org.cortado.pdf.PdfSet;
import org.cortado.pdf.Pdfs;
import org.cortado.pdf.Uncertainty;
import org.cortado.processes.amplitude.Points;

/** The variation weights of a run: other scales, other densities, other strong couplings. */
public final class Reweighting {
  /** The factors on each scale, in the order that Pythia assumes for the weights 1001 to 1009. */
  private static final double[] FACTORS = {1, 2, 0.5};

  /** Stands for the coupling in the key of densities that do not depend on it. */
  private static final List<Object> NO_COUPLING = List.of();

  /**
   * One weight.
   *
   * @param pdf the densities, and the coupling unless that is fixed
   * @param coupling turns the central coupling into this weight's
   */
  private record Variation(
      String name,
      double renormalisation,
      double factorisation,
      Pdf pdf,
      DoubleUnaryOperator coupling) {}

  private final Couplings central;
  private final PdfSet set;
  private final List<Variation> variations = new ArrayList<>();
  private final List<WeightGroup> groups = new ArrayList<>();
  private final int scales;
  private final int members;

  /** Opens all the sets and members that the card asks for. */
  public Reweighting(RunCard card, PdfSet set, Couplings central) {
    this.central = central;
    this.set = set;
    Variations asked = card.variations();
    if (asked.scale()) {
      for (double r : FACTORS) {
        for (double f : FACTORS) {
          variations.add(
              new Variation("muR=" + r + " muF=" + f, r, f, central.pdf(), alphaS -> alphaS));
        }
      }
      groups.add(WeightGroup.scales());
    }
    scales = variations.size();
    if (asked.pdf()) {
      set.members().forEach(this::addPdf);
      String combine = set.errorType().replaceAll("[+].*", "");
      groups.add(WeightGroup.pdfMembers(set.lhapdfId(), set.size(), combine));
    }
    members = variations.size() - scales;
    asked.sets().forEach(name -> addPdf(Pdfs.open(name, card.pdfBackend()).selected()));
    addGroup("PDF_sets", 0, asked.sets().size());
    double atMz = central.alphaS(card.model().referenceScale());
    for (double value : asked.alphaS()) {
      // At one loop, another value at the Z mass shifts 1 / alpha_s equally at every scale.
      double shift = 1 / value - 1 / atMz;
      variations.add(
          new Variation(
              "alpha_s=" + NumberText.text(value),
              1,
              1,
              central.pdf(),
              alphaS -> 1 / (1 / alphaS + shift)));
    }
    addGroup("alpha_s_variation", 1, asked.alphaS().size());
  }

  private void addPdf(Pdf pdf) {
    String id = pdf.lhapdfId() > 0 ? "PDF=" + pdf.lhapdfId() + " " : "";
    String name = id + pdf.name() + "/" + pdf.member();
    // A member may be asked for twice, and some readers tell weights apart by this text alone.
    String unique =
        names().contains(name) ? name + " (weight " + (variations.size() + 1) + ")" : name;
    variations.add(new Variation(unique, 1, 1, pdf, alphaS -> alphaS));
  }

  /** Declares the last {@code count} weights, with ids from a thousand that no member reaches. */
  private void addGroup(String name, int number, int count) {
    int firstId = 1000 * (3 + members / 1000 + number) + 1;
    int first = variations.size() - count;
    if (count > 0) {
      groups.add(
          new WeightGroup(
              name,
              "none",
              IntStream.range(0, count)
                  .mapToObj(
                      i ->
                          new WeightGroup.Weight(
                              String.valueOf(firstId + i), variations.get(first + i).name()))
                  .toList()));
    }
  }

  public List<WeightGroup> groups() {
    return groups;
  }

  public List<String> names() {
    return variations.stream().map(Variation::name).toList();
  }

  /** The scale envelope and the PDF error, from the cross section under each weight. */
  public List<UncertaintyBand> bands(double centre, double[] values) {
    List<UncertaintyBand> bands = new ArrayList<>();
    if (scales > 0) {
      DoubleSummaryStatistics range = Arrays.stream(values, 0, scales).summaryStatistics();
      bands.add(
          new UncertaintyBand(
              "scale", Math.max(0, centre - range.getMin()), Math.max(0, range.getMax() - centre)));
    }
    if (members > 1) {
      Uncertainty error = set.uncertainty(Arrays.copyOfRange(values, scales, scales + members));
      bands.add(new UncertaintyBand("PDF", error.minus(), error.plus()));
    }
    return bands;
  }

  /**
   * Returns, for each point, each variation's weight over the central one. The workspace holds the
   * points' scales and central densities, and the densities are overwritten.
   *
   * @param chosen each point's member of the group
   */
  double[][] ratios(
      GroupIntegrand integrand, Points points, int[] chosen, ThreadWorkspace workspace) {
    int size = points.size();
    double[][] ratios = new double[size][variations.size()];
    if (variations.isEmpty()) {
      return ratios;
    }
    boolean weighted = integrand.hasHistoryWeights();
    Map<List<Object>, double[]> densities = new HashMap<>();
    double[] centralDensities = products(integrand, chosen, size, workspace);
    densities.put(List.of(central.pdf(), 1.0, NO_COUPLING), centralDensities);
    Map<List<Object>, double[]> squares = new HashMap<>();
    double[] centralSquares = squares(integrand, points, points.alphaS().clone(), workspace);
    for (int v = 0; v < variations.size(); v++) {
      Variation variation = variations.get(v);
      List<Object> coupling =
          List.of(variation.pdf(), variation.renormalisation(), v < scales ? -1 : v);
      double[] products =
          densities.computeIfAbsent(
              List.of(
                  variation.pdf(), variation.factorisation(), weighted ? coupling : NO_COUPLING),
              key -> {
                integrand.lookUp(points.momenta(), choice(variation), workspace);
                return products(integrand, chosen, size, workspace);
              });
      double[] squared =
          squares.computeIfAbsent(
              coupling,
              key -> squares(integrand, points, couplings(variation, workspace, size), workspace));
      for (int i = 0; i < size; i++) {
        ratios[i][v] = products[i] / centralDensities[i] * (squared[i] / centralSquares[i]);
      }
    }
    return ratios;
  }

  private WeightChoice choice(Variation variation) {
    Couplings running = new Couplings(variation.pdf(), central.fixedAlphaS());
    return new WeightChoice(
        variation.pdf(),
        scale -> variation.coupling().applyAsDouble(running.alphaS(scale)),
        variation.renormalisation(),
        variation.factorisation());
  }

  private double[] couplings(Variation variation, ThreadWorkspace workspace, int size) {
    double[] alphaS = new double[size];
    new Couplings(variation.pdf(), central.fixedAlphaS())
        .alphaS(
            size,
            times(variation.renormalisation(), workspace.renormalisationScales(), size),
            alphaS);
    Arrays.setAll(alphaS, i -> variation.coupling().applyAsDouble(alphaS[i]));
    return alphaS;
  }

  /** The part of the squared amplitude that depends on the coupling: all of it, if orders mix. */
  private static double[] squares(
      GroupIntegrand integrand, Points points, double[] alphaS, ThreadWorkspace workspace) {
    int size = points.size();
    double[] squares = new double[size];
    OptionalInt power = integrand.amplitudes().alphaSPower();
    if (power.isPresent()) {
      Arrays.fill(squares, 1);
      for (int k = 0; k < power.getAsInt(); k++) {
        Arrays.setAll(squares, i -> squares[i] * alphaS[i]);
      }
    } else {
      Points copy = new Points(points.momenta().legs(), size);
      IntStream.range(0, size).forEach(i -> copy.alphaS()[copy.append(points, i)] = alphaS[i]);
      integrand.groupAmplitudes().squared(workspace.evaluator(), copy, squares);
    }
    return squares;
  }

  private static double[] products(
      GroupIntegrand integrand, int[] chosen, int size, ThreadWorkspace workspace) {
    double[] products = new double[size];
    Arrays.setAll(products, i -> integrand.luminosity().of(chosen[i], workspace.densities(), i));
    return products;
  }

  private static double[] times(double factor, double[] scales, int size) {
    double[] moved = new double[size];
    Arrays.setAll(moved, i -> factor * scales[i]);
    return moved;
  }
}
