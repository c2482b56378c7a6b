package org.cortado.generator.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.Channels;
import org.cortado.generator.parallel.Streams;

/**
 * One job's part of an adaptation.
 *
 * @param number from 1 to {@code count}
 */
public record Share(int number, int count) {
  static final Share ALL = new Share(1, 1);

  static List<Share> all(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> new Share(number, count)).toList();
  }

  /** {@code g.part-2-of-8} for the grid {@code g}. */
  public Path file(Path grid) {
    return grid.resolveSibling(grid.getFileName() + ".part-" + number + "-of-" + count);
  }

  /** The numbers of this part's groups. The costliest left goes to the part with the least work. */
  List<Integer> choose(List<Channels> groups) {
    double[] costs =
        groups.stream()
            .mapToDouble(group -> group.list().stream().mapToDouble(Channel::cost).sum())
            .toArray();
    double[] loads = new double[count];
    List<Integer> own = new ArrayList<>();
    for (int group :
        IntStream.range(0, costs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(g -> -costs[g]))
            .toList()) {
      int least = 0;
      for (int part = 1; part < count; part++) {
        least = loads[part] < loads[least] ? part : least;
      }
      loads[least] += costs[group];
      if (least == number - 1) {
        own.add(group);
      }
    }
    return own.stream().sorted().toList();
  }

  /** Independent of those of the other parts. */
  Streams streams(long seed) {
    Streams whole = new Streams(seed);
    return count == 1 ? whole : new Streams(whole.of(Streams.Phase.SETUP, -2, number).nextLong());
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
