# A Higgs boson from vector-boson fusion.
process: p p > h j j $$ w+ w- z
cuts:
  - pt(j) > 20
  - abs(eta(j)) < 5
  - dr(j, j) > 0.4
model:
  width: {z: 2.4955, w: 2.085, h: 0.0041, t: 1.48}
variations: {scale: true}
