# Where may the two branches be taken as independent? Table 1 of Vyshenski, Grigoriev and
# Dubenskaya, under their test and four others. It takes a minute or two on two cores.
model: fork-join
seed: 2008
parameters:
  lambda: 1
grid:
  n_a: [1, 2, 3, 5, 6, 8]
  n_b: [1, 2, 3, 5, 6, 8]
  psi_a: [0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.9]
  psi_b: [0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.9]
methods: [independent, exact, simulation]
simulation: {jobs: 100000, replications: 16}
criteria:
  - {name: pearson, test: pearson, alpha: 0.01, bins: 30}
  - {name: pearson-exact, test: pearson-exact, alpha: 0.01, bins: 30}
  - {name: calibrated, test: calibrated, alpha: 0.01}
  - {name: ks-1pct, test: ks, within: 0.01}
  - {name: mean-2pct, test: tolerance, metric: sync_wait_mean, within: 0.02}
table: {by: [n_a, n_b], bands: [1-2, 3-5, 6-], up_to: [psi_a, psi_b]}
verify: {points: 300, criteria: [mean-2pct, ks-1pct]}
