# Four leptons and a jet, with off-shell Z bosons and photons.
process: p p > e+ e- mu+ mu- j
cuts:
  - pt(j) > 20
  - abs(eta(j)) < 5
  - pt(l) > 10
  - abs(eta(l)) < 2.5
  - dr(l, l) > 0.4
  - dr(l, j) > 0.4
  - mass(e+, e-) > 10
  - mass(mu+, mu-) > 10
model:
  width: {z: 2.4955, w: 2.085, h: 0.0041, t: 1.48}
variations: {scale: true}
