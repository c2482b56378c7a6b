package org.cortado.validation;

import static org.cortado.validation.Checks.assertAgree;

import org.cortado.pdf.Backend;
import org.cortado.pdf.Pdfs;
import org.cortado.validation.bias.AntennaIntegral;
import org.cortado.validation.plain.PlainGluons;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.api.Test;

/** Whole cross sections of gluons, against a program that shares only the PDF. */
class PlainGluonsTest {
  /** This is from AmpliCol (arXiv:2601.19483), reweighted to full colour, with the built-in PDF. */
  private static final Measurement FOUR_GLUONS = new Measurement(2.871e6, 0.015e6);

  @Test
  void bothProgramsAgreeWithAmpliCol() {
    double visible = 0.06 * FOUR_GLUONS.value();
    assertAgree("plain", plain(4, 120), FOUR_GLUONS, visible);
    assertAgree(
        "Cortado", Runs.crossSection(Runs.mc4lhc("g g > 4g"), 0.004), FOUR_GLUONS, visible / 2);
  }

  @Test
  void twoGluonsAgreeClosely() {
    Measurement ours = Runs.crossSection(Runs.mc4lhc("g g > 2g"), 0.001);
    assertAgree("plain", plain(2, 600), ours, 0.015 * ours.value());
  }

  @Test
  void phaseSpaceOfSixGluonsAgrees() {
    Measurement ours = AntennaIntegral.of(Runs.mc4lhc("g g > 6g"), 100_000);
    assertAgree("plain", program(6).integrateAntennae(10_000_000), ours, 0.05 * ours.value());
  }

  private static PlainGluons program(int jets) {
    return new PlainGluons(jets, Pdfs.open("cteq6l1", Backend.JAVA).selected(), 1);
  }

  private static Measurement plain(int jets, int batches) {
    PlainGluons program = program(jets);
    for (int batch = 1; batch < batches; batch++) {
      program.addBatch();
    }
    return program.addBatch();
  }
}
