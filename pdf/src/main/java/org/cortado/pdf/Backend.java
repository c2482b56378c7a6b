package org.cortado.pdf;

/** The code that reads and interpolates a set. */
public enum Backend {
  /** The best choice, which is {@link #JAVA}. */
  AUTO,
  /** The built-in set, or the Java reader of {@code lhagrid1} files. Needs no native code. */
  JAVA,
  /** The LHAPDF library, through JNA. */
  LHAPDF
}
