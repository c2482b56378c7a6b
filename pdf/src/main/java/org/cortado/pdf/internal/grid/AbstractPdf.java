package org.cortado.pdf.internal.grid;

import java.util.List;
import org.cortado.pdf.Pdf;
import org.cortado.pdf.PdfException;

/** The metadata and the checks of a member, whichever back end evaluates it. */
public abstract class AbstractPdf implements Pdf {
  /** Which points this member can be asked for. */
  protected final GridDomain domain;

  private final MemberLabel label;
  private final List<Integer> flavours;
  private final boolean mayBeNegative;

  AbstractPdf(MemberLabel label, PdfGrid grid, GridRules rules) {
    this.label = label;
    domain = new GridDomain(label, grid, rules.extrapolation());
    flavours = grid.flavours().stream().sorted().toList();
    mayBeNegative = rules.floor() < 0;
  }

  /** Copies a member's metadata for another back end, without holding on to its grid. */
  protected AbstractPdf(AbstractPdf other) {
    label = other.label;
    domain = other.domain;
    flavours = other.flavours;
    mayBeNegative = other.mayBeNegative;
  }

  /** Returns α_s at a valid scale, or LHAPDF's mark for a coupling that has diverged. */
  protected abstract double coupling(double q);

  @Override
  public final double alphaS(double q) {
    GridDomain.requireScale(q);
    double alphaS = coupling(q);
    if (alphaS > 0 && alphaS < Double.MAX_VALUE) {
      return alphaS;
    }
    throw new PdfException(
        "alpha_s of the PDF set %s diverges at Q = %s GeV. Use a higher scale or tighter cuts."
            .formatted(name(), q));
  }

  @Override
  public final String name() {
    return label.name();
  }

  @Override
  public final int member() {
    return label.member();
  }

  @Override
  public final int lhapdfId() {
    return label.lhapdfId();
  }

  @Override
  public final boolean mayBeNegative() {
    return mayBeNegative;
  }

  @Override
  public final List<Integer> flavours() {
    return flavours;
  }

  @Override
  public final Range range() {
    return domain.range();
  }
}
