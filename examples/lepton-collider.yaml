# Higgs-strahlung at a Higgs factory. Lepton beams need an energy, and have no PDF.
process: e- e+ > z h, z > mu+ mu-
energy: 240 GeV
events: 10k
