# Top pairs and a jet, both tops decayed. The b quarks are jets too.
process: p p > t t~ j, (t > b w+, w+ > e+ ve), (t~ > b~ w-, w- > mu- vm~)
cuts:
  - pt(j) > 20
  - abs(eta(j)) < 5
  - dr(j, j) > 0.4
model:
  width: {z: 2.4955, w: 2.085, h: 0.0041, t: 1.48}
variations: {scale: true}
