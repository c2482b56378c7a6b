package org.cortado.processes.ufo.slha;

import java.util.List;
import java.util.Locale;

/** A place in a card: a block, in upper case, and indices. Widths are in the block DECAY. */
public record SlhaPlace(String block, List<Integer> indices) {
  public static final String DECAY = "DECAY";
  public static final String MASS = "MASS";

  public SlhaPlace {
    block = block.toUpperCase(Locale.ROOT);
    indices = List.copyOf(indices);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(block);
    indices.forEach(index -> text.append(' ').append(index));
    return text.toString();
  }
}
