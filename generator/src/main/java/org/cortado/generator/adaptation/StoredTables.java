package org.cortado.generator.adaptation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import org.cortado.generator.store.StoredValues;

/**
 * Writes the tables of the channels of one file, each once. Channels whose tables are all equal, as
 * a family's are, have only the checksum of the set. Within a set, a table that the file already
 * has stands as minus its own checksum in the list of lengths.
 */
final class StoredTables {
  private final Set<Long> writtenSets = new HashSet<>();
  private final Set<Long> writtenTables = new HashSet<>();

  /** Most tables of a large process are the very same arrays. */
  private final IdentityHashMap<double[], Long> checksums = new IdentityHashMap<>();

  /** Adds the tables to what is saved of a channel. */
  StoredValues save(List<double[]> tables, StoredValues channel) {
    long id = 0;
    for (double[] table : tables) {
      id = mix(id, checksums.computeIfAbsent(table, StoredTables::checksum));
    }
    channel.put("tablesId", id >>> 1);
    if (writtenSets.add(id >>> 1)) {
      DoubleStream.Builder lengths = DoubleStream.builder();
      DoubleStream.Builder numbers = DoubleStream.builder();
      for (double[] table : tables) {
        long checksum = checksums.computeIfAbsent(table, StoredTables::checksum);
        if (table.length == 0 || writtenTables.add(checksum)) {
          lengths.add(table.length);
          Arrays.stream(table).forEach(numbers);
        } else {
          lengths.add((double) -checksum);
        }
      }
      channel
          .putReals("lengths", lengths.build().toArray())
          .putReals("tables", numbers.build().toArray());
    }
    return channel;
  }

  /** Finds the tables that the channels of a file hold in full, by their checksums. */
  static Map<Long, double[]> index(List<StoredValues> channels) {
    Map<Long, double[]> index = new HashMap<>();
    for (StoredValues channel : channels) {
      if (channel.has("tables")) {
        load(channel, checksum -> new double[0])
            .forEach(table -> index.putIfAbsent(checksum(table), table));
      }
    }
    return index;
  }

  /** Reads the tables of a channel that holds its set; {@code others} finds one by its checksum. */
  static List<double[]> load(StoredValues channel, LongFunction<double[]> others) {
    double[] numbers = channel.reals("tables");
    List<double[]> tables = new ArrayList<>();
    int at = 0;
    for (double length : channel.reals("lengths")) {
      channel.require(length <= numbers.length - at, "lengths");
      if (length < 0) {
        tables.add(others.apply((long) -length));
      } else {
        tables.add(Arrays.copyOfRange(numbers, at, at + (int) length));
        at += (int) length;
      }
    }
    return tables;
  }

  /** A hash above 0 that a double holds exactly. Stored files rely on it. */
  private static long checksum(double[] table) {
    long hash = mix(0, table.length + 1);
    for (double number : table) {
      hash = mix(hash, Double.doubleToLongBits(number));
    }
    return (hash >>> 11) + 1;
  }

  private static long mix(long hash, long bits) {
    long product = (hash ^ bits) * 0x9E3779B97F4A7C15L;
    return product ^ product >>> 32;
  }
}
