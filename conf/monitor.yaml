# The synchronizer's monitor takes time to process each job. How much does that add to the ideal wait,
# and how large must the memory be?
model: fork-join
seed: 2008
parameters: {lambda: 1, n_a: 2, n_b: 2, psi_a: $psi, psi_b: $psi}
grid:
  psi: [0.3, 0.6, 0.9]
  monitor: [0.001, 0.01, 0.1, 0.3, 0.45]
methods: [ideal, events]
simulation: {jobs: 100000, replications: 16}
criteria:
  - {name: lower-bound, test: bound, metric: sync_wait_mean}
  - {name: mean-5pct, test: tolerance, metric: sync_wait_mean, within: 0.05}
table: {by: psi, up_to: monitor}
