process: e- e+ > u u~ g g
energy: 91.2
events: 200
