process: u j > e+ ve d j
cuts: [pt(j) > 20, 'dr(j, j) > 0.4', 'pt(e+, ve) > 50', ht(j) > 600]
events: 200
