# A hadronic W and three jets, in a slice of the jets' summed pT.
process: p p > w+ 3j, w+ > j j
cuts:
  - pt(j) > 20
  - abs(eta(j)) < 5
  - dr(j, j) > 0.4
  - 800 < ht(j) < 1200
model:
  width: {z: 2.4955, w: 2.085, h: 0.0041, t: 1.48}
variations: {scale: true}
