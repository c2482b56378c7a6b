# Z + 0 to 3 jets, with a merging cut of 20 GeV.
process: p p > e+ e- {0-3}j
merging: {measure: kt, scale: 20, d: 0.4}
cuts:
  - 66 < mass(e+, e-) < 116
  - abs(eta(j)) < 5
model:
  width: {z: 2.4955, w: 2.085, h: 0.0041, t: 1.48}
variations: {scale: true}
