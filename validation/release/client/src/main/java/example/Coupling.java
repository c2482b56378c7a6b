package example;

import org.cortado.pdf.Backend;
import org.cortado.pdf.Pdfs;

/** Prints the built-in set's coupling at the Z mass, with nothing of Cortado but pdf. */
public final class Coupling {
  private Coupling() {}

  public static void main(String[] args) {
    System.out.println(Pdfs.open("cteq6l1", Backend.JAVA).selected().alphaS(91.188));
  }
}
