package org.cortado.lhe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A named group of variation weights.
 *
 * @param combine how the weights combine to an uncertainty: envelope, hessian, replicas or none
 */
public record WeightGroup(String name, String combine, List<Weight> weights) {

  /** A variation. Delphes and CMSSW need ids that are integers. */
  public record Weight(String id, String description) {}

  public WeightGroup {
    weights = List.copyOf(weights);
  }

  /**
   * The nine scale variations, ids 1001 to 1009, in the order that Pythia assumes: the factors of
   * (muR, muF) run (1,1) (1,2) (1,½) (2,1) (2,2) (2,½) (½,1) (½,2) (½,½).
   */
  public static WeightGroup scales() {
    List<String> factors = List.of("1.0", "2.0", "0.5");
    List<Weight> weights = new ArrayList<>();
    for (String muR : factors) {
      for (String muF : factors) {
        weights.add(
            new Weight(Integer.toString(1001 + weights.size()), "muR=" + muR + " muF=" + muF));
      }
    }
    return new WeightGroup("scale_variation", "envelope", weights);
  }

  /**
   * All members of a PDF set, ids from 2001.
   *
   * @param centralId the LHAPDF id of member 0
   * @param members the number of members, member 0 included
   * @param combine hessian or replicas
   */
  public static WeightGroup pdfMembers(int centralId, int members, String combine) {
    return new WeightGroup(
        "PDF_variation",
        combine,
        IntStream.range(0, members)
            .mapToObj(i -> new Weight(Integer.toString(2001 + i), "PDF=" + (centralId + i)))
            .toList());
  }
}
