# What do the 21 cases in Table 3 of Vyshenski, Grigoriev and Dubenskaya give, by the exact solver
# and in 64 runs as long as theirs? Their own figures are in datasets/fork-join-published-table3.csv.
model: fork-join
seed: 2008
points:
  - {lambda: 0.3, n_a: 1, n_b: 1, psi_a: 0.75, psi_b: 0.75}
  - {lambda: 0.3, n_a: 1, n_b: 1, psi_a: 0.75, psi_b: 0.5}
  - {lambda: 0.3, n_a: 1, n_b: 1, psi_a: 0.75, psi_b: 0.25}
  - {lambda: 0.3, n_a: 1, n_b: 1, psi_a: 0.75, psi_b: 0.2}
  - {lambda: 0.3, n_a: 1, n_b: 1, psi_a: 0.1, psi_b: 0.2}
  - {lambda: 0.3, n_a: 1, n_b: 1, psi_a: 0.1, psi_b: 0.1}
  - {lambda: 0.3, n_a: 1, n_b: 1, psi_a: 0.375, psi_b: 0.375}
  - {lambda: 1.5, n_a: 3, n_b: 5, psi_a: 0.83, psi_b: 0.3}
  - {lambda: 1.5, n_a: 3, n_b: 5, psi_a: 0.91, psi_b: 0.6}
  - {lambda: 1.5, n_a: 3, n_b: 5, psi_a: 0.83, psi_b: 0.75}
  - {lambda: 1.5, n_a: 3, n_b: 5, psi_a: 0.83, psi_b: 0.83}
  - {lambda: 1.5, n_a: 3, n_b: 5, psi_a: 0.625, psi_b: 0.6}
  - {lambda: 1.5, n_a: 3, n_b: 5, psi_a: 0.5, psi_b: 0.5}
  - {lambda: 1.5, n_a: 3, n_b: 5, psi_a: 0.25, psi_b: 0.25}
  - {lambda: 2, n_a: 8, n_b: 8, psi_a: 0.5, psi_b: 0.36}
  - {lambda: 2, n_a: 8, n_b: 8, psi_a: 0.83, psi_b: 0.625}
  - {lambda: 2, n_a: 8, n_b: 8, psi_a: 0.93, psi_b: 0.71}
  - {lambda: 2, n_a: 8, n_b: 8, psi_a: 0.83, psi_b: 0.83}
  - {lambda: 2, n_a: 8, n_b: 8, psi_a: 0.9, psi_b: 0.93}
  - {lambda: 2, n_a: 8, n_b: 8, psi_a: 0.42, psi_b: 0.83}
  - {lambda: 2, n_a: 8, n_b: 8, psi_a: 0.625, psi_b: 0.5}
methods: [independent, exact, simulation]
simulation: {jobs: 100000, replications: 64}
criteria:
  - {name: pearson, test: pearson, alpha: 0.01, bins: 30}
  - {name: pearson-exact, test: pearson-exact, alpha: 0.01, bins: 30}
  - {name: calibrated, test: calibrated, alpha: 0.01}
  - {name: mean-2pct, test: tolerance, metric: sync_wait_mean, within: 0.02}
distributions: true
table: {by: [n_a, n_b], up_to: [psi_a, psi_b]}
