package org.cortado.generator.phasespace.haag;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;

/** An open antenna: the outgoing legs between the two beams, emitted one by one. */
final class Antenna implements Radiator {
  /** The bits of the legs. */
  final int legs;

  private final AntennaEmission[] emissions;
  private final int last;

  /** Makes the antenna of one or more legs, given in order from {@code beam} to the other beam. */
  Antenna(Region region, AntennaPoles poles, int beam, List<Integer> order, AdaptiveTables tables) {
    legs = order.stream().mapToInt(leg -> 1 << leg).sum();
    last = order.get(order.size() - 1);
    int[] antenna =
        Stream.of(List.of(beam), order, List.of(1 - beam))
            .flatMap(List::stream)
            .mapToInt(Integer::intValue)
            .toArray();
    emissions =
        IntStream.range(1, order.size())
            .mapToObj(place -> new AntennaEmission(region, poles, antenna, place, tables))
            .toArray(AntennaEmission[]::new);
  }

  @Override
  public boolean generate(HaagWorkspace work, UniformRandomProvider random) {
    for (AntennaEmission emission : emissions) {
      if (!emission.generate(work, random)) {
        return false;
      }
    }
    work.legs[last].set(work.left.e, work.left.x, work.left.y, work.left.z);
    return true;
  }

  @Override
  public double density(HaagWorkspace work, double credit) {
    work.gather(legs);
    double density = 1;
    for (AntennaEmission emission : emissions) {
      density *= emission.density(work, credit);
    }
    return density;
  }
}
