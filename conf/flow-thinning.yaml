# A merged flow is not a renewal process. How wrong is it to thin it as if it were?
model: flow
seed: 2010
parameters:
  flows:
    - &flow {type: two-moment, mean: 1, scv: $scv}
    - *flow
grid:
  scv: [0.1, 0.5, 1, 2, 4, 8]
  keep: [0.1, 0.2, 0.5, 0.8, 1]
methods: [fitted, cubic, exact, simulation]
simulation: {jobs: 100000, replications: 16}
criteria:
  - {name: variance-5pct, test: tolerance, metric: interval_variance, within: 0.05}
table: {by: scv, from: keep}
