package org.cortado.generator.phasespace.forward;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Angles;

/**
 * An s-channel vertex. The first part takes the share z of the larger of E + pz and E - pz, and
 * dPhi_2 = dz dphi / (16 pi^2). For a collinear pair z is the share of the energy.
 *
 * @param softest the least share that is followed towards a soft pole
 */
record SChannelVertex(Cluster first, Cluster second, EndpointDensity shares, double softest)
    implements ForwardVertex {
  /**
   * Whether z is a share of E + pz. The border is off centre by an arbitrary factor, since rounding
   * would else decide for a system at rest.
   */
  private static boolean isForward(double plus, double minus) {
    return Math.PI * plus >= minus;
  }

  /** The least z of the part with the squared mass {@code own}; {@code root} is sqrt(lambda). */
  private static double least(double s, double own, double other, double root) {
    return 2 * own / (s + own - other + root);
  }

  @Override
  public Parts draw(LightCone parent, LightCone beam, Masses m, UniformRandomProvider random) {
    double root = Math.sqrt(m.kallen());
    double width = root / m.s();
    double u = shares.sample(softest, softest, random);
    double z = least(m.s(), m.first(), m.second(), root) + u * width;
    double rest = least(m.s(), m.second(), m.first(), root) + (1 - u) * width;
    double kt = width * Math.sqrt(m.s() * u * (1 - u));
    double angle = Angles.uniform(random);
    double kx = kt * Angles.cos(angle);
    double ky = kt * Angles.sin(angle);
    boolean forward = isForward(parent.plus(), parent.minus());
    double large = forward ? parent.plus() : parent.minus();
    return new Parts(
        LightCone.onShell(
            z * large, forward, z * parent.px() + kx, z * parent.py() + ky, m.first()),
        LightCone.onShell(
            rest * large, forward, rest * parent.px() - kx, rest * parent.py() - ky, m.second()));
  }

  @Override
  public double density(Cluster parent, Masses m, Invariants invariants, double credit) {
    double root = Math.sqrt(m.kallen());
    double width = root / m.s();
    double plus = invariants.refined.plus(parent.legs);
    double minus = invariants.refined.minus(parent.legs);
    double z =
        isForward(plus, minus)
            ? invariants.refined.plus(first.legs) / plus
            : invariants.refined.minus(first.legs) / minus;
    double u = (z - least(m.s(), m.first(), m.second(), root)) / width;
    return 8 * Math.PI * shares.density(u, softest, softest, credit) / width;
  }
}
