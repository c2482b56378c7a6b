# Z + 0, 1 and 2 jets for CKKW-L merging. The merging scale is the only cut on the jets.
process: p p > e+ e- {0-2}j
scale: mz
cuts:
  - 66 < mass(e+, e-) < 116
merging: {measure: kt, scale: 30, d: 0.4}
events: 10k
