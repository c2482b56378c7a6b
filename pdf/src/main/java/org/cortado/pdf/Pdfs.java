package org.cortado.pdf;

import org.cortado.pdf.internal.builtin.Cteq6l1;

/** Opens PDF sets. */
public final class Pdfs {
  private Pdfs() {}

  /** Opens a set; {@link PdfSet#selected} is the member that the spec names. */
  public static PdfSet open(String spec, Backend backend) {
    if (backend == Backend.LHAPDF || !spec.equals(Cteq6l1.NAME)) {
      throw new PdfException("Unknown PDF set '" + spec + "'. Use the built-in cteq6l1.");
    }
    return new Cteq6l1();
  }
}
