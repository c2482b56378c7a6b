process: u u~ > g g g
energy: 500
pdf: none
csi_map: chain
events: 200
