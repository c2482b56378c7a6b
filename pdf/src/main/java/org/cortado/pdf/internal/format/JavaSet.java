package org.cortado.pdf.internal.format;

import org.cortado.pdf.Pdf;
import org.cortado.pdf.internal.set.AbstractSet;

/** A set on disk whose members are read and interpolated in Java. */
public final class JavaSet extends AbstractSet {
  private final SetFiles files;

  public JavaSet(SetFiles files, int selected) {
    super(files.facts(), selected);
    this.files = files;
  }

  @Override
  protected Pdf load(int member) {
    return files.readMember(member).pdf();
  }
}
