process: u d~ > e+ ve g g
cuts: [pt(j) > 20, "dr(j, j) > 0.4", ht > 600]
bias: pt(j1)
events: 200
