package org.cortado.pdf;

import java.util.List;

/** A central fit and its error members. Thread-safe; a member is read when first asked for. */
public interface PdfSet {
  String name();

  String description();

  /** Where the set comes from: its folder, or "built in". */
  String source();

  /** LHAPDF's number for member 0, or 0 if the set has none. */
  int lhapdfId();

  /** The number of members, the central one included. */
  int size();

  /**
   * Returns a member, from 0 to {@code size() - 1}.
   *
   * @throws PdfException if there is no such member, or its file is missing or damaged
   */
  Pdf member(int index);

  /** The member that was named when the set was opened: 0 unless a member or an id was given. */
  Pdf selected();

  /** Every member in order, read in parallel. */
  List<Pdf> members();

  /** LHAPDF's {@code ErrorType}, such as replicas, hessian, symmhessian or hessian+as. */
  String errorType();

  /** The confidence level of the error members, in percent. */
  double confidenceLevel();

  /**
   * Combines an observable's values, one for each member, as the error type prescribes.
   *
   * @throws PdfException if the error type is unknown or does not fit the number of members
   */
  Uncertainty uncertainty(double[] values);

  /**
   * Says where the set contradicts a run with this many massless quark flavours in the proton.
   *
   * @return warnings for the user; none if all is well
   */
  List<String> flavourWarnings(int flavours);
}
