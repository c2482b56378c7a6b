# A W boson with two jets at today's LHC. Keys that are left out keep their defaults.
process: p p > e+ ve 2j
cuts:
  - pt(j) > 30
  - abs(eta(j)) < 4.5
  - dr(j, j) > 0.4
  - pt(l) > 25
  - abs(eta(l)) < 2.5
events: 10k
