package org.cortado.pdf;

/** The short way to a PDF set. {@link PdfStore} also lists, installs and exports sets. */
public final class Pdfs {
  private Pdfs() {}

  /** Calls {@link PdfStore#open} with the environment of this process. */
  public static PdfSet open(String spec, Backend backend) {
    return new PdfStore(System.getenv()).open(spec, backend);
  }
}
