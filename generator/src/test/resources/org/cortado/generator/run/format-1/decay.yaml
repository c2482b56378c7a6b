process: u u~ > t t~, t > b e+ ve
events: 200
