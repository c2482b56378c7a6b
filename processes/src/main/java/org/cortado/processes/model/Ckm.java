package org.cortado.processes.model;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.numbers.complex.Complex;

/** The quarks' mixing matrix, with the rows u c t and the columns d s b. */
public record Ckm(List<List<Complex>> rows) {
  public Ckm {
    rows = rows.stream().map(List::copyOf).toList();
  }

  public static Ckm real(List<List<Double>> rows) {
    return new Ckm(
        rows.stream()
            .map(row -> row.stream().map(entry -> Complex.ofCartesian(entry + 0.0, 0)).toList())
            .toList());
  }

  /** Mixing of the first two generations alone; a sine of 0 gives the diagonal matrix. */
  public static Ckm cabibbo(double sine) {
    double cosine = Math.sqrt(1 - sine * sine);
    return real(
        List.of(List.of(cosine, sine, 0.0), List.of(-sine, cosine, 0.0), List.of(0.0, 0.0, 1.0)));
  }

  public Complex get(int up, int down) {
    return rows.get(up).get(down);
  }

  /** The sine of the one angle, if only the first two generations mix, by a rotation. */
  public OptionalDouble cabibboSine() {
    double sine = get(0, 1).getReal();
    return equals(cabibbo(sine)) ? OptionalDouble.of(sine) : OptionalDouble.empty();
  }
}
