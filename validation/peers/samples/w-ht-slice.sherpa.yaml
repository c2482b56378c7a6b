BEAMS: 2212
BEAM_ENERGIES: 6800
PDF_LIBRARY: LHAPDFSherpa
PDF_SET: cteq6l1
MPI_PDF_LIBRARY: LHAPDFSherpa
MPI_PDF_SET: cteq6l1
ALPHAS: {USE_PDF: 1}
PARTICLE_DATA:
  5: {Yukawa: 0}
  6: {Mass: 172.57, Yukawa: 172.57, Width: 1.48}
  23: {Mass: 91.188, Width: 2.4955}
  24: {Mass: 80.3692, Width: 2.085}
  25: {Mass: 125.2, Width: 0.0041}
PROCESSES:
- "93 93 -> 24[a] 93 93 93":
    Order: {QCD: 3, EW: 2}
    Max_Epsilon: 0.001
    Decay: ["24[a] -> 93 93"]
SELECTORS:
- [PT, 93, 20, E_CMS]
- [Eta, 93, -5, 5]
- [DR, 93, 93, 0.4, 1000]
- [HT, 93, 800, 1200]
# Cortado's default decay_limit: 1.5 times the mass.
- [DecayMass, 24, 0, 120.554]
