package org.cortado.processes.model;

import java.util.List;
import java.util.stream.IntStream;

/** PDG numbers of the Standard Model's particles, their names and their quantum numbers. */
public final class Pdg {
  public static final int TOP = 6;
  public static final int GLUON = 21;
  public static final int PHOTON = 22;
  public static final int Z = 23;
  public static final int W = 24;
  public static final int HIGGS = 25;

  /** Every particle and antiparticle. */
  public static final List<Integer> ALL =
      IntStream.of(1, 2, 3, 4, 5, 6, 11, 12, 13, 14, 15, 16, GLUON, PHOTON, Z, W, HIGGS)
          .flatMap(id -> IntStream.of(id, anti(id)).distinct())
          .boxed()
          .toList();

  private static final List<String> QUARKS = List.of("d", "u", "s", "c", "b", "t");
  private static final List<String> LEPTONS = List.of("e", "ve", "mu", "vm", "ta", "vt");
  private static final List<String> BOSONS = List.of("g", "a", "z", "w", "h");

  private Pdg() {}

  public static int anti(int id) {
    return id == GLUON || id == PHOTON || id == Z || id == HIGGS ? id : -id;
  }

  public static boolean isQuark(int id) {
    return id != 0 && Math.abs(id) <= TOP;
  }

  public static boolean isLepton(int id) {
    return Math.abs(id) >= 11 && Math.abs(id) <= 16;
  }

  public static boolean isNeutrino(int id) {
    return isLepton(id) && id % 2 == 0;
  }

  public static boolean isFermion(int id) {
    return isQuark(id) || isLepton(id);
  }

  /** Whether this is a quark or the gluon, in any model. */
  public static boolean isParton(int id) {
    return isQuark(id) || id == GLUON;
  }

  /** Three times the electric charge. */
  public static int charge3(int id) {
    int charge = 0;
    if (isQuark(id)) {
      charge = id % 2 == 0 ? 2 : -1;
    } else if (isLepton(id)) {
      charge = id % 2 == 0 ? 0 : -3;
    } else if (Math.abs(id) == W) {
      charge = 3;
    }
    return id > 0 ? charge : -charge;
  }

  /** The name as MadGraph spells it. */
  public static String name(int id) {
    int size = Math.abs(id);
    String stem =
        isQuark(id)
            ? QUARKS.get(size - 1)
            : isLepton(id) ? LEPTONS.get(size - 11) : BOSONS.get(size - GLUON);
    if (!isQuark(id) && charge3(id) != 0) {
      return stem + (charge3(id) > 0 ? "+" : "-");
    }
    return id < 0 ? stem + "~" : stem;
  }
}
