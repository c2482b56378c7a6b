package org.cortado.generator.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cortado.generator.BadInputException;

/**
 * Named values on their way to or from a file: whole numbers, texts, arrays of reals, and lists of
 * nested values. Asking for a value that is missing throws an error that names the file as damaged.
 */
public final class StoredValues {
  record Children(List<StoredValues> list) {}

  private final Map<String, Object> values = new LinkedHashMap<>();
  private final FileOrigin origin;

  /** Creates an empty set of values, to be filled and written. */
  public StoredValues() {
    this(new FileOrigin("the saved state", "report this"));
  }

  StoredValues(FileOrigin origin) {
    this.origin = origin;
  }

  public StoredValues put(String name, long value) {
    return set(name, value);
  }

  public StoredValues put(String name, String text) {
    return set(name, text);
  }

  public StoredValues put(String name, List<StoredValues> children) {
    return set(name, new Children(List.copyOf(children)));
  }

  public StoredValues put(String name, StoredValues child) {
    return put(name, List.of(child));
  }

  public StoredValues putTexts(String name, List<String> texts) {
    return put(name, texts.stream().map(text -> new StoredValues().put("text", text)).toList());
  }

  /** The texts of {@link #putTexts}; an empty list if the entry is missing. */
  public List<String> texts(String name) {
    return has(name) ? children(name).stream().map(one -> one.text("text")).toList() : List.of();
  }

  /** Stores an array of reals, without copying it. */
  public StoredValues putReals(String name, double... reals) {
    return set(name, reals);
  }

  /** A whole number from {@code least} to {@code most}. */
  public long whole(String name, long least, long most) {
    long value = get(name, Long.class);
    require(value >= least && value <= most, name);
    return value;
  }

  /** A whole number that is not negative. */
  public long count(String name) {
    return whole(name, 0, Long.MAX_VALUE);
  }

  public String text(String name) {
    return get(name, String.class);
  }

  public double[] reals(String name) {
    return get(name, double[].class);
  }

  public double[] reals(String name, int length) {
    double[] reals = reals(name);
    require(reals.length == length, name);
    return reals;
  }

  /** One finite number. */
  public double real(String name) {
    double value = reals(name, 1)[0];
    require(Double.isFinite(value), name);
    return value;
  }

  public List<StoredValues> children(String name) {
    return get(name, Children.class).list();
  }

  public List<StoredValues> children(String name, int length) {
    List<StoredValues> children = children(name);
    require(children.size() == length, name);
    return children;
  }

  public StoredValues child(String name) {
    return children(name, 1).get(0);
  }

  public Optional<StoredValues> optional(String name) {
    return has(name) ? Optional.of(child(name)) : Optional.empty();
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** Refuses the file as damaged, unless the named value is sound. */
  public void require(boolean sound, String name) {
    if (!sound) {
      throw damaged(name);
    }
  }

  public BadInputException damaged(String name) {
    return origin.refusal("is damaged: its entry '" + name + "' is missing or makes no sense");
  }

  /** An error that names the file, the problem ("was made for ...") and the remedy. */
  public BadInputException refusal(String problem) {
    return origin.refusal(problem);
  }

  Map<String, Object> values() {
    return values;
  }

  StoredValues set(String name, Object value) {
    values.put(name, value);
    return this;
  }

  private <T> T get(String name, Class<T> type) {
    Object value = values.get(name);
    if (!type.isInstance(value)) {
      throw damaged(name);
    }
    return type.cast(value);
  }
}
