package org.cortado.generator.card;

import java.util.List;

/** Named set-ups, each a card that lies between the defaults and the user's. */
enum Preset {
  /** Today's LHC: the defaults of {@link CardKey}. */
  DEFAULT(""),

  /**
   * The MC4LHC set-up of arXiv:0808.3674. Its cuts apply to all particles but neutrinos and those
   * heavier than 3 GeV, so they apply to taus too. The sine of the Cabibbo angle is √(1 − 0.975²).
   */
  MC4LHC(
      """
      particles: {lepton: [e+, e-, mu+, mu-, ta+, ta-]}
      energy: 14000
      pdf: cteq6l1
      alpha_s: 0.130
      scale: mz
      flavours: 4
      model:
        fermi_constant: 1.16639e-5
        width_scheme: fixed
        mass: {z: 91.188, w: 80.419, h: 120, t: 174.3, b: 4.7, c: 0, ta: 1.777}
        width: {z: 2.446, w: 2.048, h: 0.0037, t: 1.508}
        ckm: {cabibbo: 0.22220486043288973}
      cuts:
        - pt(j) > 20
        - abs(eta(j)) < 2.5
        - pt(lepton) > 20
        - abs(eta(lepton)) < 2.5
        - pt(a) > 20
        - abs(eta(a)) < 2.5
        - dr(j, j) > 0.4
        - dr(lepton, j) > 0.4
        - dr(lepton, lepton) > 0.4
        - dr(a, j) > 0.4
        - dr(a, lepton) > 0.4
        - dr(a, a) > 0.4
      """);

  final String yaml;

  Preset(String yaml) {
    this.yaml = yaml;
  }

  /** The defaults and this preset, without anything of the user's. */
  CardSettings settings() {
    return CardSettings.of(List.of(YamlReader.card("preset: " + name(), "the preset")));
  }
}
