BEAMS: [11, -11]
BEAM_ENERGIES: 45.594
PDF_LIBRARY: None
ALPHAS(MZ): 0.129783
ORDER_ALPHAS: 0
PARTICLE_DATA:
  5: {Yukawa: 0}
  6: {Mass: 172.57, Yukawa: 172.57, Width: 1.48}
  23: {Mass: 91.188, Width: 2.4955}
  24: {Mass: 80.3692, Width: 2.085}
  25: {Mass: 125.2, Width: 0.0041}
PROCESSES:
- "11 -11 -> 93 93 93 93 93":
    Order: {QCD: 3, EW: 2}
    Max_Epsilon: 0.001
SELECTORS:
- FastjetFinder: {Algorithm: kt, N: 5, PTMin: 5}
