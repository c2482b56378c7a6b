# Three jets in the set-up of the tables in arXiv:0808.3674.
preset: mc4lhc
process: p p > 3j
events: 10k
