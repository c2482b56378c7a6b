package org.cortado.generator.expression;

/**
 * Smooth isolation (Frixione, hep-ph/9801442): within any distance d up to the radius, the hadronic
 * pT is at most epsilon pT(photon) ((1 - cos d) / (1 - cos radius))^exponent.
 */
public record FrixioneCone(double radius, double epsilon, double exponent) {
  /** Sets out to 1 at the active points where the photon is isolated, else to 0. */
  void evaluate(LegSet photon, int hadrons, ExpressionWorkspace scratch, double[] out) {
    photon.resolve(scratch, out);
    double[] distance = scratch.push();
    double[] pt = scratch.push();
    // Beyond this value of cosh(deta) - cos(dphi), Delta R exceeds the radius for certain.
    double outside = (Math.cosh(radius) - 1) * (1 + 1e-6) + 1e-12;
    double edge = 1 - StrictMath.cos(radius);
    for (int k = 0; k < scratch.count(); k++) {
      int point = scratch.active()[k];
      int centre = (int) out[k];
      int inside = 0;
      for (int rest = hadrons & ~(1 << centre); rest != 0; rest &= rest - 1) {
        int leg = Integer.numberOfTrailingZeros(rest);
        if (Kinematics.chord(scratch.direction(centre), scratch.direction(leg), point) < outside) {
          distance[inside] = Kinematics.deltaR(scratch.points(), centre, leg, point);
          pt[inside] = Math.sqrt(Kinematics.ptSquared(scratch.points(), leg, point));
          inside += distance[inside] < radius ? 1 : 0;
        }
      }
      out[k] = 1;
      for (int i = 0; i < inside; i++) {
        double enclosed = 0;
        for (int j = 0; j < inside; j++) {
          enclosed += distance[j] <= distance[i] ? pt[j] : 0;
        }
        double profile = StrictMath.pow((1 - StrictMath.cos(distance[i])) / edge, exponent);
        double photonPt = Math.sqrt(Kinematics.ptSquared(scratch.points(), centre, point));
        if (enclosed > epsilon * photonPt * profile) {
          out[k] = 0;
        }
      }
    }
    scratch.pop(2);
  }
}
