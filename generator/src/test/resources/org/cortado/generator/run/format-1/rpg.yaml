process: u g > u g g
integrator: rpg
events: 200
