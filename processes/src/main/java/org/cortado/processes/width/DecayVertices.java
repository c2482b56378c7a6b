package org.cortado.processes.width;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParticle;
import org.cortado.processes.ufo.UfoTerm;
import org.cortado.processes.ufo.UfoVertex;
import org.cortado.processes.ufo.tensor.TensorMonomial;

/** The vertices of a model, each read as the splitting of one of its legs into the others. */
final class DecayVertices {
  /**
   * A vertex that a particle enters.
   *
   * @param products PDG numbers in rising order
   */
  record DecayVertex(List<Integer> products, UfoVertex vertex) {}

  private final UfoModel model;
  private final Map<Integer, List<DecayVertex>> byParent = new HashMap<>();
  private final Map<String, List<TensorMonomial>> expansions = new HashMap<>();
  private final Map<List<Integer>, Double> thresholds = new HashMap<>();

  DecayVertices(UfoModel model) {
    this.model = model;
    for (UfoVertex vertex : model.nonVanishingVertices()) {
      for (Integer leg : vertex.pdgs().stream().distinct().toList()) {
        List<Integer> products = new ArrayList<>(vertex.pdgs());
        products.remove(leg);
        if (products.size() >= 2) {
          byParent
              .computeIfAbsent(particle(leg).antiPdg(), id -> new ArrayList<>())
              .add(new DecayVertex(products.stream().sorted().toList(), vertex));
        }
      }
    }
  }

  UfoParticle particle(int id) {
    return model.particle(id).orElseThrow();
  }

  double mass(List<Integer> ids) {
    return ids.stream().mapToDouble(id -> particle(id).mass()).sum();
  }

  List<DecayVertex> of(int parent, int products) {
    return byParent.getOrDefault(parent, List.of()).stream()
        .filter(vertex -> vertex.products().size() == products)
        .toList();
  }

  /**
   * Roughly the square of a vertex, as a pure number, if all momenta are as large as a scale. A
   * refused term counts as 1, so that a decay which may need it is refused too.
   */
  double strength(DecayVertex split, double scale) {
    double dimension = -4;
    for (int id : split.vertex().pdgs()) {
      dimension += particle(id).spin() % 2 == 0 ? 1.5 : 1;
    }
    double sum = 0;
    for (UfoTerm term : split.vertex().terms()) {
      double size =
          term.refusal().isPresent() ? 1 : size(term, scale) * StrictMath.pow(scale, dimension);
      sum += size * size;
    }
    return sum;
  }

  private double size(UfoTerm term, double scale) {
    double largest = 0;
    for (TensorMonomial monomial :
        expansions.computeIfAbsent(term.lorentzName(), name -> term.lorentz().expand())) {
      long momenta =
          monomial.tensors().stream()
              .filter(tensor -> tensor.name().equals("P") || tensor.name().equals("PSlash"))
              .count();
      double size = monomial.coefficient().abs() * StrictMath.pow(scale, (double) momenta);
      largest = Math.max(largest, size);
    }
    return largest * term.coupling().value().abs();
  }

  /** The least sum of the masses of so many products that a tree can make of a particle. */
  double threshold(int id, int products) {
    if (products == 1) {
      return particle(id).mass();
    }
    Double known = thresholds.get(List.of(id, products));
    if (known != null) {
      return known;
    }
    double least = Double.POSITIVE_INFINITY;
    for (DecayVertex vertex : byParent.getOrDefault(id, List.of())) {
      least = Math.min(least, threshold(vertex.products(), products));
    }
    thresholds.put(List.of(id, products), least);
    return least;
  }

  private double threshold(List<Integer> lines, int products) {
    if (lines.size() == 1) {
      return threshold(lines.get(0), products);
    }
    double least = Double.POSITIVE_INFINITY;
    List<Integer> rest = lines.subList(1, lines.size());
    for (int first = 1; first + rest.size() <= products; first++) {
      least = Math.min(least, threshold(lines.get(0), first) + threshold(rest, products - first));
    }
    return least;
  }
}
