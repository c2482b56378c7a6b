package org.cortado.pdf.internal.set;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.cortado.pdf.Pdf;
import org.cortado.pdf.PdfException;
import org.cortado.pdf.PdfSet;
import org.cortado.pdf.Uncertainty;

/** A set that makes each member once, when it is first asked for. */
public abstract class AbstractSet implements PdfSet {
  private final SetFacts facts;
  private final int selected;
  private final AtomicReferenceArray<Pdf> members;
  private final Object[] locks;

  protected AbstractSet(SetFacts facts, int selected) {
    this.facts = facts;
    this.selected = selected;
    members = new AtomicReferenceArray<>(facts.size());
    locks = new Object[facts.size()];
    for (int i = 0; i < locks.length; i++) {
      locks[i] = new Object();
    }
  }

  /** Makes a member whose number is in range. */
  protected abstract Pdf load(int member);

  @Override
  public final Pdf member(int index) {
    if (index < 0 || index >= size()) {
      String has = size() == 1 ? "only member 0" : "members 0 to " + (size() - 1);
      throw new PdfException(
          "The PDF set %s (%s) has no member %s. It has %s."
              .formatted(name(), source(), index, has));
    }
    Pdf pdf = members.get(index);
    if (pdf != null) {
      return pdf;
    }
    synchronized (locks[index]) {
      pdf = members.get(index);
      if (pdf == null) {
        pdf = load(index);
        members.set(index, pdf);
      }
      return pdf;
    }
  }

  @Override
  public final Pdf selected() {
    return member(selected);
  }

  @Override
  public final List<Pdf> members() {
    // Asking again for the first member that failed throws its fault, whichever thread met it.
    IntStream.range(0, size())
        .parallel()
        .filter(i -> !loads(i))
        .findFirst()
        .ifPresent(this::member);
    return IntStream.range(0, size()).mapToObj(this::member).toList();
  }

  private boolean loads(int index) {
    try {
      member(index);
      return true;
    } catch (PdfException e) {
      return false;
    }
  }

  @Override
  public final Uncertainty uncertainty(double[] values) {
    return ErrorFormula.apply(facts, values);
  }

  @Override
  public final List<String> flavourWarnings(int flavours) {
    return FlavourCheck.warnings(selected(), flavours);
  }

  @Override
  public final String name() {
    return facts.name();
  }

  @Override
  public final String description() {
    return facts.description();
  }

  @Override
  public final String source() {
    return facts.source();
  }

  @Override
  public final int lhapdfId() {
    return facts.lhapdfId();
  }

  @Override
  public final int size() {
    return facts.size();
  }

  @Override
  public final String errorType() {
    return facts.errorType();
  }

  @Override
  public final double confidenceLevel() {
    return facts.confidenceLevel();
  }
}
