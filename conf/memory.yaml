# How much memory does the synchronizer need? The design question of Vyshenski, Grigoriev and
# Dubenskaya: up to what load do 8 or 16 cells hold all waiting partners 99% of the time? The
# simulation is compared with a Poisson count, which would be right if each partner waited independently.
model: fork-join
seed: 2008
parameters: {lambda: 1, n_a: $n, n_b: $n, psi_a: $psi, psi_b: $psi}
grid:
  n: [1, 2, 4]
  psi: {from: 0.1, to: 0.9, step: 0.05}
methods: [events]
define:
  c: erlang_c(n, n * psi)
  waiting: sqrt(c * (2 - c) * (psi / (1 - psi))^2 + (n * psi)^2)    # roughly the mean number of waiting partners
formulas:
  - {name: poisson, metric: sync_occupancy_p99, value: ceil(waiting + 2.326 * sqrt(waiting) + 0.24)}
criteria:
  - {name: 8-cells, test: limit, metric: sync_occupancy_p99, at_most: 8}
  - {name: 16-cells, test: limit, metric: sync_occupancy_p99, at_most: 16}
table: {by: n, up_to: psi}
