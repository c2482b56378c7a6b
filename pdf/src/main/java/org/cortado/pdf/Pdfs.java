package org.cortado.pdf;

/** Opens a PDF set in one call. {@link PdfStore} also lists, installs and exports sets. */
public final class Pdfs {
  private Pdfs() {}

  /** Calls {@link PdfStore#open} with the environment of this process. */
  public static PdfSet open(String spec, Backend backend) {
    return new PdfStore(System.getenv()).open(spec, backend);
  }
}
