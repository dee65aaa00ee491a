# The sweep whose result the folder format-3 holds, less its log and its report.
model: fork-join
seed: 7
parameters: {lambda: 1, n_b: 2, psi_b: 0.5 * $k / $k}
grid:
  n_a: [1, 3, inf]
  k: [1, 2]
  mu_a: [0.8, 5]
methods: [independent, exact, simulation]
simulation: {jobs: 2000, replications: 3}
criteria: [{test: pearson}, {test: tolerance, within: 0.02}]
distributions: true
formulas: [{name: mine, value: 0.95 * independent}]
table: {by: n_a, from: mu_a}
