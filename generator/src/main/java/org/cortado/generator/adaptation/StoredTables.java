package org.cortado.generator.adaptation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cortado.generator.store.StoredValues;

/**
 * Writes the tables of the channels of one file. Equal tables, as a family has, are written once
 * with a checksum, and the other channels have only that checksum.
 */
final class StoredTables {
  private final Set<Long> written = new HashSet<>();

  /** Adds the tables to what is saved of a channel. */
  StoredValues save(List<double[]> tables, StoredValues channel) {
    long id = checksum(tables);
    channel.put("tablesId", id);
    if (written.add(id)) {
      double[] numbers = new double[tables.stream().mapToInt(table -> table.length).sum()];
      int at = 0;
      for (double[] table : tables) {
        System.arraycopy(table, 0, numbers, at, table.length);
        at += table.length;
      }
      channel
          .putReals("lengths", tables.stream().mapToDouble(table -> table.length).toArray())
          .putReals("tables", numbers);
    }
    return channel;
  }

  /** Reads the tables that a channel holds itself. */
  static List<double[]> load(StoredValues channel) {
    double[] numbers = channel.reals("tables");
    List<double[]> tables = new ArrayList<>();
    int at = 0;
    for (double length : channel.reals("lengths")) {
      channel.require(length >= 0 && length <= numbers.length - at, "lengths");
      tables.add(Arrays.copyOfRange(numbers, at, at + (int) length));
      at += (int) length;
    }
    return tables;
  }

  /** A hash of 63 bits. */
  private static long checksum(List<double[]> tables) {
    long hash = 0;
    for (double[] table : tables) {
      hash = mix(hash, table.length + 1);
      for (double number : table) {
        hash = mix(hash, Double.doubleToLongBits(number));
      }
    }
    return hash >>> 1;
  }

  private static long mix(long hash, long bits) {
    long product = (hash ^ bits) * 0x9E3779B97F4A7C15L;
    return product ^ product >>> 32;
  }
}
