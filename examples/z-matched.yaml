# Z + 0, 1 and 2 jets for MLM matching. The matching scale is the only cut on the jets.
process: p p > e+ e- {0-2}j
scale: clustering
cuts:
  - 66 < mass(e+, e-) < 116
merging: {scheme: mlm, scale: 20}
events: 10k
