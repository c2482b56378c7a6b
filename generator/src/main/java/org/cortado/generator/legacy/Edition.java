package org.cortado.generator.legacy;

import java.util.Arrays;
import java.util.function.Supplier;
import org.cortado.generator.setup.SetupRules;
import org.cortado.generator.store.StoredValues;

/**
 * The rules by which a release builds its maps and its second stage. Grids and checkpoints hold the
 * tables of the one and the weights of the other, so a run that starts from one follows its
 * edition.
 */
public enum Edition {
  FIRST(FirstEditionRules::new),
  SECOND(SecondEditionRules::new),
  THIRD(SetupRules::new);

  /** The edition of new grids and checkpoints. */
  public static final Edition LATEST = THIRD;

  private static final String ENTRY = "maps";

  @SuppressWarnings("ImmutableEnumChecker") // It is a reference to a constructor.
  private final Supplier<SetupRules> rules;

  Edition(Supplier<SetupRules> rules) {
    this.rules = rules;
  }

  /** Reads the edition of a grid or checkpoint. Files of the first edition need not name it. */
  public static Edition load(StoredValues saved) {
    String name = saved.has(ENTRY) ? saved.text(ENTRY) : FIRST.name();
    return Arrays.stream(values())
        .filter(edition -> edition.name().equals(name))
        .findAny()
        .orElseThrow(() -> saved.refusal("has the phase-space maps of a later release of Cortado"));
  }

  public StoredValues saveTo(StoredValues saved) {
    return saved.put(ENTRY, name());
  }

  public SetupRules rules() {
    return rules.get();
  }
}
