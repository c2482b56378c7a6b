process: u g > e+ ve d
events: 200
