# Do the two bounds hold for a small workflow, and at what loads is either within 25% of the mean response?
model: fork-join-dag
seed: 1989
parameters:
  arrival: {type: exponential, rate: $load}    # the slowest node's mean service time is 1, so this is its load
  nodes:
    - {name: parse, service: {type: gamma, mean: 0.2, scv: $scv}}
    - {name: search, service: {type: gamma, mean: 1, scv: $scv}, after: [parse]}
    - {name: profile, service: {type: gamma, mean: 0.6, scv: $scv}, after: [parse]}
    - {name: offers, service: {type: gamma, mean: 0.5, scv: $scv}, after: [profile]}
    - {name: render, service: {type: gamma, mean: 0.3, scv: $scv}, after: [search, offers]}
grid:
  scv: [0.25, 1, 4]
  load: [0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9]
methods: [stochastic-bound, convex-bound, simulation]
simulation: {jobs: 200000, replications: 16}
criteria:
  - {name: bound-holds, test: bound, metric: response_mean}
  - {name: mean-25pct, test: tolerance, metric: response_mean, within: 0.25}
table: {by: scv, up_to: load}
