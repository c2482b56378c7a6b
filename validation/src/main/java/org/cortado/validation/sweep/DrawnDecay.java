package org.cortado.validation.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A written decay. Its particles are named as in a process.
 *
 * @param nested the decays of its products
 */
record DrawnDecay(String parent, List<String> products, List<DrawnDecay> nested) {
  /** Draws a decay of a W, Z, Higgs boson or top quark. */
  static DrawnDecay draw(Dice dice, String parent, int flavours, boolean heavyHiggs) {
    String products =
        switch (parent) {
          case "w+" -> dice.oneOf("e+ ve", "mu+ vm", "ta+ vt", "l+ vl", "u d~", "c s~", "j j");
          case "w-" -> dice.oneOf("e- ve~", "mu- vm~", "ta- vt~", "l- vl~", "d u~", "s c~", "j j");
          case "z" -> dice.oneOf("e+ e-", "mu+ mu-", "ta+ ta-", "l+ l-", "vl vl~", "b b~", "j j");
          case "t" -> dice.oneOf("b w+", "b w+", "b e+ ve", "b l+ vl", "b u d~");
          case "t~" -> dice.oneOf("b~ w-", "b~ w-", "b~ mu- vm~", "b~ ta- vt~", "b~ j j");
          default -> {
            List<String> modes = new ArrayList<>(List.of("ta+ ta-"));
            if (flavours < 5) {
              modes.addAll(List.of("b b~", flavours < 4 ? "c c~" : "b b~"));
            }
            if (heavyHiggs) {
              modes.addAll(List.of("w+ w-", "z z"));
            }
            yield dice.oneOf(modes);
          }
        };
    List<String> names = List.of(products.split(" "));
    List<DrawnDecay> nested = new ArrayList<>();
    for (String product : names.stream().distinct().toList()) {
      if (isUnstable(product) && dice.withProbability(0.7)) {
        nested.add(draw(dice, product, flavours, heavyHiggs));
      }
    }
    return new DrawnDecay(parent, names, nested);
  }

  static boolean isUnstable(String particle) {
    return List.of("w+", "w-", "z", "h", "t", "t~").contains(particle);
  }

  /** Every decay that happens, once for each particle that it applies to. */
  static List<DrawnDecay> happening(List<String> particles, List<DrawnDecay> decays) {
    List<DrawnDecay> all = new ArrayList<>();
    for (String particle : particles) {
      for (DrawnDecay decay : decays) {
        if (decay.parent.equals(particle)) {
          all.add(decay);
          all.addAll(happening(decay.products, decay.nested));
        }
      }
    }
    return all;
  }

  /** The particles that are left once all decays have happened. */
  static List<String> leaves(List<String> particles, List<DrawnDecay> decays) {
    return particles.stream()
        .flatMap(
            particle ->
                decays.stream()
                    .filter(decay -> decay.parent.equals(particle))
                    .findFirst()
                    .map(decay -> leaves(decay.products, decay.nested))
                    .orElse(List.of(particle))
                    .stream())
        .toList();
  }

  /** How many particles the decays add, which is also the power of e that they add. */
  static int added(List<String> particles, List<DrawnDecay> decays) {
    return happening(particles, decays).stream().mapToInt(d -> d.products.size() - 1).sum();
  }

  /** What follows the particles in a process. */
  static String text(List<DrawnDecay> decays) {
    return decays.stream().map(decay -> ", " + decay.text()).collect(Collectors.joining());
  }

  private String text() {
    String own = parent + " > " + String.join(" ", products);
    return nested.isEmpty() ? own : "(" + own + text(nested) + ")";
  }
}
