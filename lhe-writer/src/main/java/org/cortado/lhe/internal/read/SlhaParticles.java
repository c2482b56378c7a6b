package org.cortado.lhe.internal.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cortado.lhe.NewParticle;

/** Reads the particles that a header's parameter card declares. What it cannot read is skipped. */
public final class SlhaParticles {
  private static final String INTEGER = "[-+]?\\d{1,9}";
  private static final String ZERO = "[-+]?0*\\.?0*([ed][-+]?\\d+)?";
  private static final int CHARGE = 1;
  private static final int COLOUR = 3;
  private static final int HAS_ANTIPARTICLE = 4;

  private SlhaParticles() {}

  /** The particles and their antiparticles, by their PDG numbers. */
  public static Map<Integer, NewParticle> of(String card) {
    Map<Integer, Map<Integer, Integer>> blocks = new LinkedHashMap<>();
    Set<Integer> unstable = new HashSet<>();
    Map<Integer, Integer> entries = new HashMap<>();
    for (String line : card.toLowerCase(Locale.ROOT).lines().toList()) {
      String[] words = line.replaceFirst("#.*", "").strip().split("\\s+", -1);
      if (words[0].equals("block") || words[0].equals("decay")) {
        entries = new HashMap<>();
        if (words.length > 2 && words[1].equals("qnumbers") && words[2].matches(INTEGER)) {
          blocks.put(Integer.parseInt(words[2]), entries);
        } else if (words.length > 2
            && words[0].equals("decay")
            && words[1].matches(INTEGER)
            && !words[2].matches(ZERO)) {
          unstable.add(Math.abs(Integer.parseInt(words[1])));
        }
      } else if (words.length == 2 && words[0].matches(INTEGER) && words[1].matches(INTEGER)) {
        entries.put(Integer.parseInt(words[0]), Integer.parseInt(words[1]));
      }
    }
    Map<Integer, NewParticle> particles = new LinkedHashMap<>();
    blocks.forEach(
        (pdg, numbers) -> add(pdg, numbers, !unstable.contains(Math.abs(pdg)), particles));
    return particles;
  }

  private static void add(
      int pdg, Map<Integer, Integer> numbers, boolean stable, Map<Integer, NewParticle> out) {
    Integer charge = numbers.get(CHARGE);
    Integer colour = numbers.get(COLOUR);
    if (charge != null && colour != null) {
      boolean own = numbers.getOrDefault(HAS_ANTIPARTICLE, 1) == 0;
      out.put(pdg, new NewParticle(pdg, charge, colour, own, stable));
      if (!own) {
        int conjugate = colour == 1 || colour == 8 ? colour : -colour;
        out.put(-pdg, new NewParticle(-pdg, -charge, conjugate, false, stable));
      }
    }
  }
}
