package org.cortado.generator.phasespace.forward;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.adaptive.VegasGrid;

/**
 * A t-channel vertex: a momentum q meets beam b, and sheds the first part. The logarithm of the
 * propagator m^2 - t is drawn, and dPhi_2 = dt dphi / (16 pi^2 sqrt(lambda(s, q^2, b^2))) (Byckling
 * and Kajantie, Nucl. Phys. B9 (1969) 568).
 *
 * @param exchange the squared mass of the lightest particle on the line
 * @param beamSquare the squared mass of beam b
 * @param cut about the least |t| that the cuts allow
 */
record TChannelVertex(
    Cluster first,
    Cluster second,
    double exchange,
    double beamSquare,
    double cut,
    VegasGrid transfers)
    implements ForwardVertex {
  /**
   * Where nothing screens the pole, it is followed down to about this share of the range of t. Each
   * further decade would take points from the rest of the range.
   */
  private static final double NEAREST = 1e-10;

  /**
   * The range of t.
   *
   * @param kallen Kallen's function of s and the two incoming squares
   * @param gap how far above the highest t the pole lies
   */
  private record TransferLimits(double highest, double range, double kallen, double gap) {}

  private TransferLimits limits(double incoming, Masses m) {
    double s = m.s();
    double kallen = Math.pow(s - incoming - beamSquare, 2) - 4 * incoming * beamSquare;
    double half = Math.sqrt(kallen * m.kallen()) / (2 * s);
    double middle =
        beamSquare
            + m.second()
            - (s + beamSquare - incoming) * (s + m.second() - m.first()) / (2 * s);
    // The highest t may be 1e-35 of the lowest, so it is found from the product of the two.
    double lost = incoming - m.first();
    double gained = m.second() - beamSquare;
    double product = (lost + gained) * (incoming * gained + beamSquare * lost) / s - lost * gained;
    double highest = middle < 0 ? product / (middle - half) : middle + half;
    double gap = exchange > highest ? exchange - highest + cut : Math.max(cut, NEAREST * half);
    return new TransferLimits(highest, 2 * half, kallen, gap);
  }

  /**
   * Draws t and an azimuth. The exchanged momentum is alpha b + beta q + k, with k normal to b and
   * q.
   */
  @Override
  public Parts draw(LightCone q, LightCone b, Masses m, UniformRandomProvider random) {
    TransferLimits limits = limits(q.square(), m);
    double distance = EndpointDensity.distance(transfers.sample(random), limits.gap, limits.range);
    double t = limits.highest - distance;
    double kt =
        Math.sqrt(Math.max(0, m.s() * distance * (limits.range - distance) / limits.kallen));

    double gram = limits.kallen / 4;
    double qb = (m.s() - q.square() - beamSquare) / 2;
    double onB = (beamSquare - m.second() + t) / 2;
    double onQ = (m.first() - q.square() - t) / 2;
    double qt = Math.sqrt(q.px() * q.px() + q.py() * q.py());
    double angle = Angles.uniform(random);
    double along = kt * Angles.cos(angle) / Math.sqrt(1 - qt * qt * beamSquare / gram);
    double across = kt * Angles.sin(angle);
    // The part of k along the pT of q needs some of b and q to be normal to them.
    onQ += along * qt;
    double alpha = (onQ * qb - onB * q.square()) / gram;
    double beta = (onB * qb - onQ * beamSquare) / gram;

    double cos = qt > 0 ? q.px() / qt : 1;
    double sin = qt > 0 ? q.py() / qt : 0;
    double plus = alpha * b.plus() + beta * q.plus();
    double minus = alpha * b.minus() + beta * q.minus();
    double px = beta * q.px() + along * cos - across * sin;
    double py = beta * q.py() + along * sin + across * cos;
    return new Parts(
        new LightCone(q.plus() + plus, q.minus() + minus, q.px() + px, q.py() + py, m.first())
            .onShell(),
        second.ladder
            ? new LightCone(-plus, -minus, -px, -py, t)
            : new LightCone(b.plus() - plus, b.minus() - minus, -px, -py, m.second()).onShell());
  }

  @Override
  public double density(Cluster parent, Masses m, Invariants invariants, double credit) {
    TransferLimits limits = limits(invariants.t[parent.index], m);
    double distance = Math.max(0, limits.highest - invariants.t[second.index]);
    return 8
        * Math.PI
        * Math.sqrt(limits.kallen)
        * transfers.density(EndpointDensity.place(distance, limits.gap, limits.range), credit)
        * EndpointDensity.slope(distance, limits.gap, limits.range);
  }
}
