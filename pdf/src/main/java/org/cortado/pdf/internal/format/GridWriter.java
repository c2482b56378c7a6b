package org.cortado.pdf.internal.format;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.cortado.pdf.internal.grid.PdfGrid;

/** Writes a grid in the lhagrid1 format, with all the digits that it takes to read it back. */
public final class GridWriter {
  private GridWriter() {}

  public static void write(PdfGrid grid, Path file) throws IOException {
    double[] q = grid.q();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("PdfType: central\nFormat: lhagrid1\n---\n");
      int first = 0;
      for (int end = 1; end <= q.length; end++) {
        if (end == q.length || q[end] == q[end - 1]) {
          subgrid(grid, first, end, out);
          first = end;
        }
      }
    }
  }

  private static void subgrid(PdfGrid grid, int first, int end, Writer out) throws IOException {
    double[] x = grid.x();
    double[] q = grid.q();
    int columns = grid.flavours().size();
    line(x.length, i -> x[i], out);
    line(end - first, i -> q[first + i], out);
    line(columns, grid.flavours()::get, out);
    for (int point = 0; point < x.length * (end - first); point++) {
      int ix = point / (end - first);
      int iq = first + point % (end - first);
      line(columns, column -> grid.get(column, ix, iq), out);
    }
    out.write("---\n");
  }

  private static void line(int count, IntFunction<Number> item, Writer out) throws IOException {
    for (int i = 0; i < count; i++) {
      out.write(item.apply(i).toString());
      out.write(i + 1 < count ? ' ' : '\n');
    }
  }
}
