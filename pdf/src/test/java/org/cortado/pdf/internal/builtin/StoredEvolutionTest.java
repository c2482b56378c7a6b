package org.cortado.pdf.internal.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import org.cortado.pdf.internal.grid.PdfGrid;
import org.junit.jupiter.api.Test;

class StoredEvolutionTest {
  @Test
  void theBuildStoresTheEvolvedGridBitForBit() {
    PdfGrid stored = StoredEvolution.read().orElseThrow();
    PdfGrid evolved = Cteq6l1.evolve();
    for (int column = 0; column < Cteq6l1.FLAVOURS.size(); column++) {
      assertThat(values(stored, column)).isEqualTo(values(evolved, column));
    }
  }

  @Test
  void densitiesOfAnotherGridAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cteq6l1.emptyGrid().setPartons(new byte[Double.BYTES]));
  }

  private static double[] values(PdfGrid grid, int column) {
    int width = grid.x().length;
    return IntStream.range(0, width * grid.q().length)
        .mapToDouble(knot -> grid.get(column, knot % width, knot / width))
        .toArray();
  }
}
