# Semileptonic top pairs with spin correlations, and weights for the scale uncertainty.
process: p p > t t~, (t > b w+, w+ > l+ vl), (t~ > b~ w-, w- > j j)
model:
  mass: {t: 172.5}
variations: {scale: true}
events: 10k
