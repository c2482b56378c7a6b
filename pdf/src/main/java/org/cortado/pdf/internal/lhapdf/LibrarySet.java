package org.cortado.pdf.internal.lhapdf;

import java.util.Map;
import org.cortado.pdf.Pdf;
import org.cortado.pdf.internal.format.MemberFile;
import org.cortado.pdf.internal.format.SetFiles;
import org.cortado.pdf.internal.set.AbstractSet;

/** A set on disk whose members are checked in Java and evaluated by the LHAPDF library. */
public final class LibrarySet extends AbstractSet {
  private final SetFiles files;
  private final Library library;

  public LibrarySet(SetFiles files, int selected, Map<String, String> environment) {
    super(files.facts(), selected);
    this.files = files;
    library = Library.open(environment);
  }

  @Override
  protected Pdf load(int member) {
    MemberFile checked = files.readMember(member);
    return new LibraryPdf(checked.pdf(), library, library.offer(checked));
  }
}
