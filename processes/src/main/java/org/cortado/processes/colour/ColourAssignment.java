package org.cortado.processes.colour;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.cortado.processes.model.Field;

/** A colour and an anticolour for each leg: 1, 2, 3 for red, green and blue, or 0 for none. */
public final class ColourAssignment {
  private final int[] colour;
  private final int[] anticolour;

  ColourAssignment(int[] colour, int[] anticolour) {
    this.colour = colour;
    this.anticolour = anticolour;
  }

  /** The assignment in which every colour and anticolour is red, which all flows fit. */
  static ColourAssignment allRed(List<Field> fields) {
    return new ColourAssignment(
        fields.stream().mapToInt(field -> field.hasColour() ? 1 : 0).toArray(),
        fields.stream().mapToInt(field -> field.hasAnticolour() ? 1 : 0).toArray());
  }

  /** Draws the colours, and gives them to the anticolours in a random order (section 4.2.2). */
  public static ColourAssignment sample(List<Field> fields, UniformRandomProvider random) {
    ColourAssignment drawn = allRed(fields);
    for (int leg = 0; leg < fields.size(); leg++) {
      drawn.colour[leg] *= 1 + random.nextInt(Field.COLOURS);
    }
    int[] shuffled = Arrays.stream(drawn.colour).filter(c -> c != 0).toArray();
    ArraySampler.shuffle(random, shuffled);
    int used = 0;
    for (int leg = 0; leg < fields.size(); leg++) {
      drawn.anticolour[leg] = drawn.anticolour[leg] == 0 ? 0 : shuffled[used++];
    }
    return drawn;
  }

  /**
   * The inverse of the probability that {@link #sample} draws this assignment: 3^n n! / (n_R! n_G!
   * n_B!) for n colour lines.
   */
  public double weight() {
    int[] counts = new int[Field.COLOURS + 1];
    int lines = 0;
    double weight = 1;
    for (int c : colour) {
      if (c != 0) {
        lines++;
        counts[c]++;
        weight *= (double) Field.COLOURS * lines / counts[c];
      }
    }
    return weight;
  }

  /** The number of colour lines. */
  public int lines() {
    return (int) Arrays.stream(colour).filter(c -> c != 0).count();
  }

  public int legs() {
    return colour.length;
  }

  public int colour(int leg) {
    return colour[leg];
  }

  public int anticolour(int leg) {
    return anticolour[leg];
  }
}
