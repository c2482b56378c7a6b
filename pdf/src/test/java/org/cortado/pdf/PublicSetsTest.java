package org.cortado.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two public sets against the values that LHAPDF gave for them, inside and outside the grids. */
class PublicSetsTest {
  @ParameterizedTest
  @CsvSource({
    "NNPDF31_nnlo_as_0118_mc, JAVA",
    "NNPDF31_nnlo_as_0118_mc, LHAPDF",
    "cteq6l1, JAVA",
    "cteq6l1, LHAPDF"
  })
  void reproducesLhapdf(String name, Backend backend) throws IOException {
    PdfStore store = new PdfStore(System.getenv());
    Optional<Path> folder =
        store.folders().stream().map(f -> f.resolve(name)).filter(this::isReference).findFirst();
    assumeTrue(folder.isPresent(), "The reference copy of " + name + " is not in LHAPDF_DATA_PATH");
    if (backend == Backend.LHAPDF) {
      RealLibrary.require();
    }
    Pdf pdf = store.open(folder.get().toString(), backend).selected();
    List<String[]> rows =
        Table.rows("lhapdf-values.csv").stream().filter(row -> row[0].equals(name)).toList();
    assertThat(rows).hasSize(81);
    double largest = 0;
    for (String[] row : rows) {
      double x = Double.parseDouble(row[1]);
      double q = Double.parseDouble(row[2]);
      for (int column = 3; column < row.length; column++) {
        double expected = Double.parseDouble(row[column]);
        double actual = column == 3 ? pdf.alphaS(q) : pdf.xf(column - 9, x, q);
        double deviation = actual == expected ? 0 : Math.abs(actual / expected - 1);
        assertThat(deviation).as("column %s at x = %s, Q = %s", column, x, q).isLessThan(1e-9);
        largest = Math.max(largest, deviation);
      }
    }
    System.out.println(name + ", " + backend + ": largest relative deviation " + largest);
  }

  /** Other grids go by the name cteq6l1 too: LHAPDF's own, and our export. */
  private boolean isReference(Path folder) {
    Path info = folder.resolve(folder.getFileName() + ".info");
    try {
      return !folder.endsWith("cteq6l1")
          ? Files.exists(info)
          : Files.readString(info).contains("cteq6l1.tbl resampled");
    } catch (IOException e) {
      return false;
    }
  }
}
