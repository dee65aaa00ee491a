# Where exactly does the error of the approximation's mean pass 2%? Four rounds of refinement reduce the
# grid's step from 1/16 to 1/256, along the boundary only. At equal loads the boundary is at 4/51.
model: fork-join
parameters: {lambda: 1, n_a: 1, n_b: 1}
grid:
  psi_a: {from: 0.0625, to: 0.9375, step: 0.0625}
  psi_b: {from: 0.0625, to: 0.9375, step: 0.0625}
methods: [independent, exact]
criteria:
  - {name: mean-2pct, test: tolerance, metric: sync_wait_mean, within: 0.02}
refine: {rounds: 4}
table: {up_to: [psi_a, psi_b]}
