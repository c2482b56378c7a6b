# The electroweak production of two leptons of one sign and two jets.
process: p p > e+ ve mu+ vm j j
ew_order: 6
cuts:
  - pt(j) > 20
  - abs(eta(j)) < 5
  - dr(j, j) > 0.4
  - pt(l) > 10
  - abs(eta(l)) < 2.5
  - dr(l, l) > 0.4
  - dr(l, j) > 0.4
model:
  width: {z: 2.4955, w: 2.085, h: 0.0041, t: 1.48}
variations: {scale: true}
