package org.cortado.generator.adaptation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.BadInputException;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.SquaredAmplitude;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.adaptive.SharedTables;
import org.cortado.generator.store.StoredValues;
import org.cortado.processes.kinematics.Momenta;

/**
 * One channel's adapted tables, with what shows that they belong to it: its identity, the tables'
 * lengths, and the map's density at one point. That last tells when a release gives tables of the
 * same lengths another meaning.
 */
final class StoredMap {
  private static final int DRAWS_FOR_A_POINT = 100;

  /** The densities may differ by this much, which allows for another order of the arithmetic. */
  private static final double TOLERANCE = 1e-6;

  private final MapWorkspace rows = new MapWorkspace();

  /** The channel of the file that holds the tables with each checksum. */
  private final Map<Long, StoredValues> holders = new HashMap<>();

  /** The first tables that were loaded for each checksum, whose numbers the others share. */
  private final Map<Long, AdaptiveTables> loaded = new HashMap<>();

  /** The single tables of the file by their checksums. */
  private final Map<Long, double[]> index;

  private final SharedTables shared = new SharedTables();

  /** Prepares to load the channels of one file. */
  StoredMap(List<StoredValues> channels) {
    index = StoredTables.index(channels);
    channels.stream()
        .filter(saved -> saved.has("tablesId") && saved.has("tables"))
        .forEach(saved -> holders.put(saved.count("tablesId"), saved));
  }

  /** Saves a channel that no thread is adapting. */
  static StoredValues of(Channel channel, StoredTables tables, MapWorkspace rows) {
    StoredValues saved = tables.save(channel.tables().save(), identify(channel));
    PhaseSpaceMap.Sampler sampler = channel.map().sampler(rows);
    Momenta point = new Momenta(channel.integrand().subprocess().legs(), 1);
    point.resize(1);
    UniformRandomProvider random = RandomStreams.Fixed.STORED_MAP_POINT.open();
    boolean[] inside = new boolean[1];
    for (int draw = 0; draw < DRAWS_FOR_A_POINT; draw++) {
      sampler.generate(PointsInDraw.of(random, point, inside));
      if (inside[0]) {
        // The file holds the momenta alone.
        point.forgetMasses();
        double[] components = new double[4 * point.legs()];
        for (int i = 0; i < components.length; i++) {
          components[i] = point.component(i / 4, i % 4)[0];
        }
        double density = density(sampler, point);
        if (density > 0 && Double.isFinite(density)) {
          return saved.putReals("point", components).putReals("density", density);
        }
      }
    }
    return saved;
  }

  /** Begins what is saved of a channel with its identity. */
  static StoredValues identify(Channel channel) {
    return new StoredValues().put("channel", identity(channel));
  }

  /** Gives a channel its tables, or refuses the file. */
  void load(StoredValues saved, Channel channel) {
    String identity = identity(channel);
    if (!saved.text("channel").equals(identity)) {
      throw otherLayout(saved, "it has another channel in the place of " + identity);
    }
    if (!loadTables(saved, channel.tables())) {
      throw otherLayout(saved, "its tables do not fit " + identity);
    }
    if (saved.has("point")) {
      Momenta point = new Momenta(channel.integrand().subprocess().legs(), 1);
      point.resize(1);
      double[] components = saved.reals("point", 4 * point.legs());
      for (int i = 0; i < components.length; i++) {
        point.component(i / 4, i % 4)[0] = components[i];
      }
      double ratio = density(channel.map().sampler(rows), point) / saved.real("density");
      if (!(Math.abs(ratio - 1) < TOLERANCE)) {
        throw otherLayout(saved, "its tables give another density for " + identity);
      }
    }
  }

  private boolean loadTables(StoredValues saved, AdaptiveTables tables) {
    if (!saved.has("tablesId")) {
      return loadSet(saved, tables);
    }
    long id = saved.count("tablesId");
    AdaptiveTables twin = loaded.get(id);
    if (twin != null && twin.layout().equals(tables.layout())) {
      tables.copy(twin);
      return true;
    }
    loaded.put(id, tables);
    return loadSet(holders.getOrDefault(id, saved), tables);
  }

  private boolean loadSet(StoredValues holder, AdaptiveTables tables) {
    return shared.load(
        tables,
        StoredTables.load(
            holder,
            checksum ->
                Optional.ofNullable(index.get(checksum))
                    .orElseThrow(() -> holder.damaged("lengths"))));
  }

  /** The error for a file whose channels are not those that this release builds. */
  static BadInputException otherLayout(StoredValues saved, String detail) {
    return saved.refusal("is from a release of Cortado with other phase-space maps: " + detail);
  }

  private static String identity(Channel channel) {
    String group = channel.integrand().group().name();
    return channel.squaredAmplitude() instanceof SquaredAmplitude.Ordered square
        ? group + ", flow " + square.flow()
        : group;
  }

  private static double density(PhaseSpaceMap.Sampler sampler, Momenta point) {
    double[] density = new double[1];
    point.resize(1);
    sampler.densities(point, density);
    return density[0];
  }
}
