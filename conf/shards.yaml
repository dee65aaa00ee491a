# A request goes to k shards with lognormal service: if they are assumed independent, where is its 99th percentile within 5%?
model: k-fork-join
seed: 1989
parameters:
  arrival: {type: exponential, rate: $load}
  service: {type: lognormal, mean: 1, scv: $scv}
grid:
  branches: [2, 8, 32]
  scv: [0.25, 1, 4]
  load: [0.2, 0.5, 0.8]
methods: [independence-bound, workload-recursion, simulation]
simulation: {jobs: 200000, replications: 16}
criteria:
  - {name: p99-5pct, test: tolerance, metric: response_p99, within: 0.05}
table: {by: [branches, scv], up_to: load}
