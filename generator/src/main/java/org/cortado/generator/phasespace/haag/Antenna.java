package org.cortado.generator.phasespace.haag;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.Tables;

/** An open antenna: the outgoing legs between the two beams, emitted one by one. */
final class Antenna implements Radiator {
  /** The bits of the legs. */
  final int legs;

  private final Emission[] emissions;
  private final int last;

  /** For one or more legs, in order from {@code beam} to the other beam. */
  Antenna(Region region, Poles poles, int beam, List<Integer> order, Tables tables) {
    legs = order.stream().mapToInt(leg -> 1 << leg).sum();
    last = order.get(order.size() - 1);
    int[] antenna =
        Stream.of(List.of(beam), order, List.of(1 - beam))
            .flatMap(List::stream)
            .mapToInt(Integer::intValue)
            .toArray();
    emissions =
        IntStream.range(1, order.size())
            .mapToObj(place -> new Emission(region, poles, antenna, place, tables))
            .toArray(Emission[]::new);
  }

  @Override
  public boolean generate(Workspace work, UniformRandomProvider random) {
    for (Emission emission : emissions) {
      if (!emission.generate(work, random)) {
        return false;
      }
    }
    work.legs[last].set(work.left.e, work.left.x, work.left.y, work.left.z);
    return true;
  }

  @Override
  public double density(Workspace work, double credit) {
    work.gather(legs);
    double density = 1;
    for (Emission emission : emissions) {
      density *= emission.density(work, credit);
    }
    return density;
  }
}
