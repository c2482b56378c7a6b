# Five jets at the Z pole.
process: e- e+ > 5j
energy: 91.188
cuts:
  - durham(j, j) > 5
model:
  width: {z: 2.4955, w: 2.085, h: 0.0041, t: 1.48}
variations: {scale: true}
