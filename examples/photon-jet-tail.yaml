# A photon and a jet, with more events at high pT. Their weights undo the bias.
process: p p > a j
cuts:
  - pt(a) > 100
  - abs(eta(a)) < 2.5
bias: (pt(a) / 100)^4
events: 10k
