package org.cortado.processes.width;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cortado.processes.current.Pole;
import org.cortado.processes.ufo.UfoParticle;
import org.cortado.processes.width.DecayVertices.DecayVertex;

/**
 * A decay into three particles that the two-body decays do not already stand for. The choice of
 * diagrams follows MadWidth (Alwall et al., arXiv:1402.1178): cascades through a particle on its
 * mass shell are left out, and so is radiation from a two-body decay.
 */
final class ThreeBodyMode {
  private static final int ALL_PRODUCTS = 0b1110;
  private static final int NODES = 12;

  private final DecayVertices vertices;
  private final double mass;
  private final List<Integer> products;
  private final Set<Pole> cascades = new HashSet<>();

  /** Estimated widths from the diagrams that do, and do not, begin with an open two-body decay. */
  private double begunOpen;

  private double begunClosed;

  private double contact;

  private ThreeBodyMode(DecayVertices vertices, double mass, List<Integer> products) {
    this.vertices = vertices;
    this.mass = mass;
    this.products = products;
  }

  /**
   * The modes of a particle that has these two-body widths, given the total widths of the others.
   */
  static List<ThreeBodyMode> all(
      DecayVertices vertices,
      UfoParticle parent,
      Map<List<Integer>, Double> twoBody,
      Map<Integer, Double> widths) {
    Map<List<Integer>, ThreeBodyMode> modes = new LinkedHashMap<>();
    double mass = parent.mass();
    for (DecayVertex first : vertices.of(parent.pdg(), 2)) {
      for (int line = 0; line < 2; line++) {
        UfoParticle inner = vertices.particle(first.products().get(line));
        int spectator = first.products().get(1 - line);
        for (DecayVertex second : vertices.of(inner.pdg(), 2)) {
          List<Integer> ids = new ArrayList<>(second.products());
          ids.add(spectator);
          if (inner.propagating() && vertices.mass(ids) < mass) {
            modes
                .computeIfAbsent(
                    ids.stream().sorted().toList(), key -> new ThreeBodyMode(vertices, mass, key))
                .add(
                    first,
                    inner,
                    spectator,
                    second,
                    twoBody.getOrDefault(first.products(), 0.0),
                    widths.getOrDefault(Math.abs(inner.pdg()), 0.0));
          }
        }
      }
    }
    for (DecayVertex vertex : vertices.of(parent.pdg(), 3)) {
      if (vertices.mass(vertex.products()) < mass) {
        ThreeBodyMode mode =
            modes.computeIfAbsent(vertex.products(), key -> new ThreeBodyMode(vertices, mass, key));
        mode.contact +=
            vertices.strength(vertex, mass) * mode.volume(mode.products.get(0), Double.NaN, 0);
      }
    }
    return modes.values().stream().filter(mode -> mode.isNew(twoBody)).toList();
  }

  private void add(
      DecayVertex first,
      UfoParticle inner,
      int spectator,
      DecayVertex second,
      double twoBody,
      double width) {
    if (twoBody > 0 && (inner.mass() >= vertices.mass(second.products()) || isGaugeBoson(inner))) {
      for (int i = 0; i < products.size(); i++) {
        if (products.get(i) == spectator) {
          cascades.add(new Pole(ALL_PRODUCTS & ~(2 << i), inner.pdg()));
        }
      }
      begunOpen += twoBody;
      return;
    }
    double estimate =
        vertices.strength(first, mass)
            * vertices.strength(second, mass)
            * volume(spectator, inner.mass(), width)
            * (inner.spin() == 2 ? 1 + StrictMath.pow(inner.mass() / mass, 2) : 1);
    if (twoBody > 0) {
      begunOpen += estimate;
    } else {
      begunClosed += estimate;
    }
  }

  /** The width for a squared amplitude M⁴ / |s − m² + i m Γ|², or for 1 if the pole is NaN. */
  private double volume(int spectator, double pole, double width) {
    List<Integer> pair = new ArrayList<>(products);
    pair.remove(Integer.valueOf(spectator));
    double third = vertices.particle(spectator).mass();
    double one = vertices.particle(pair.get(0)).mass();
    double two = vertices.particle(pair.get(1)).mass();
    double span = mass - third - one - two;
    double sum = 0;
    for (int node = 0; node < NODES; node++) {
      double t = (node + 0.5) / NODES;
      double m = one + two + span * t * t * (3 - 2 * t);
      double offShell = (m * m - pole * pole) / (mass * mass);
      double spread = pole * width / (mass * mass);
      double momenta = DecaySpace.momentum(mass, third, m) * DecaySpace.momentum(m, one, two);
      sum +=
          6
              * t
              * (1 - t)
              * momenta
              / (Double.isNaN(pole) ? 1 : offShell * offShell + spread * spread);
    }
    return sum * span / (NODES * 32 * StrictMath.pow(Math.PI, 3) * mass * mass);
  }

  private boolean isNew(Map<List<Integer>, Double> twoBody) {
    boolean vector = false;
    for (Integer id : products) {
      List<Integer> others = new ArrayList<>(products);
      others.remove(id);
      if (isGaugeBoson(vertices.particle(id)) && twoBody.containsKey(others)) {
        return false;
      }
      vector |= vertices.particle(id).spin() > 2;
    }
    // The diagrams that emit a vector boson cancel among themselves, so they stay or go together.
    return (vector && begunOpen > 0) ? begunClosed > begunOpen : begunClosed + contact > 0;
  }

  private static boolean isGaugeBoson(UfoParticle particle) {
    return particle.spin() > 2 && particle.mass() == 0;
  }

  /** PDG numbers in rising order. */
  List<Integer> products() {
    return products;
  }

  /** The propagators that two-body decays stand for. Product i is leg i + 1. */
  Set<Pole> cascades() {
    return cascades;
  }

  /** A generous guess at the width, with the growth of longitudinal states and a sum of colours. */
  double estimate() {
    double estimate = begunClosed + contact;
    boolean coloured = false;
    for (int id : products) {
      UfoParticle particle = vertices.particle(id);
      if (particle.spin() > 2 && particle.mass() > 0) {
        estimate *= StrictMath.pow(Math.max(1, mass / (2 * particle.mass())), particle.spin() - 1);
      }
      coloured |= particle.colour() != 1;
    }
    return coloured ? 3 * estimate : estimate;
  }
}
