package org.cortado.generator.matrixelement;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.cortado.generator.card.NumberText;

/** Tests that a user's momenta are on shell and conserved, for legs of these names and masses. */
public record MomentaCheck(List<String> names, List<Double> masses) {
  /** The message for valid momenta at which the matrix element is not finite. */
  public static final String SINGULAR =
      "the matrix element is singular here; avoid collinear momenta and poles of width 0";

  /**
   * The relative tolerance. Rounding to 8 digits moves E² − p² by up to 2e-7 E², and a sum of
   * momenta by less.
   */
  private static final double TOLERANCE = 5e-7;

  /** An absolute tolerance in GeV, for files that have 8 decimals rather than 8 digits. */
  private static final double FLOOR = 1e-7;

  private static final List<String> COMPONENTS = List.of("E", "px", "py", "pz");

  /** A fault in a point. The leg is empty if the fault concerns the whole point. */
  public record MomentumFault(OptionalInt leg, String message) {}

  /**
   * The first fault of a point, given as a row of (E, px, py, pz) for each leg with the incoming
   * two first.
   */
  public Optional<MomentumFault> fault(double[][] momenta) {
    for (int leg = 0; leg < momenta.length; leg++) {
      Optional<String> problem = offShell(momenta[leg], leg);
      if (problem.isPresent()) {
        return Optional.of(new MomentumFault(OptionalInt.of(leg), problem.get()));
      }
    }
    return notConserved(momenta).map(problem -> new MomentumFault(OptionalInt.empty(), problem));
  }

  private Optional<String> offShell(double[] p, int leg) {
    if (!(p[0] > 0)) {
      return Optional.of("the energy is not positive; give physical momenta as E px py pz");
    }
    double mass = masses.get(leg);
    double square = p[0] * p[0] - p[1] * p[1] - p[2] * p[2] - p[3] * p[3];
    if (Math.abs(square - mass * mass) <= p[0] * (TOLERANCE * p[0] + FLOOR)) {
      return Optional.empty();
    }
    return Optional.of(
        ("%s is off its mass shell: E^2 - p^2 is %s, but its mass is %s GeV; check the order of"
                + " the particles and model.mass, and give E px py pz to 8 digits or more")
            .formatted(names.get(leg), shown(square), NumberText.text(mass)));
  }

  private static Optional<String> notConserved(double[][] momenta) {
    double energy = momenta[0][0] + momenta[1][0];
    for (int mu = 0; mu < 4; mu++) {
      double excess = 0;
      for (int leg = 0; leg < momenta.length; leg++) {
        excess += leg < 2 ? -momenta[leg][mu] : momenta[leg][mu];
      }
      if (!(Math.abs(excess) <= TOLERANCE * energy + FLOOR)) {
        return Optional.of(
            "%s is not conserved in this point, by %s GeV; put the two incoming momenta first and give 8 digits or more"
                .formatted(COMPONENTS.get(mu), shown(excess)));
      }
    }
    return Optional.empty();
  }

  private static String shown(double number) {
    return String.format(Locale.ROOT, "%.6g", number);
  }
}
