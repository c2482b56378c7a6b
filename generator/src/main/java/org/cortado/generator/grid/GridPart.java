package org.cortado.generator.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.parallel.RandomStreams;

/**
 * One job's part of an adaptation.
 *
 * @param number from 1 to {@code count}
 */
public record GridPart(int number, int count) {
  /** The whole grid, as one job makes it. */
  public static final GridPart ALL = new GridPart(1, 1);

  static List<GridPart> all(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> new GridPart(number, count)).toList();
  }

  /** Returns {@code g.part-2-of-8} for the grid {@code g}. */
  public Path file(Path grid) {
    return grid.resolveSibling(grid.getFileName() + ".part-" + number + "-of-" + count);
  }

  /** The numbers of this part's groups. The costliest left goes to the part with the least work. */
  public List<Integer> choose(List<ChannelGroup> groups) {
    double[] costs =
        groups.stream()
            .mapToDouble(group -> group.channels().stream().mapToDouble(Channel::cost).sum())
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

  /** The random streams of this part, which are independent of the other parts'. */
  public RandomStreams streams(long seed) {
    RandomStreams whole = new RandomStreams(seed);
    return count == 1 ? whole : whole.ofGridPart(number);
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
