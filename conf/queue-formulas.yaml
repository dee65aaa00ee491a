# Which formulas give the mean wait within 10%? The sweep varies the number of servers, the load,
# and the variability of the arrival and service distributions.
model: queue
seed: 1917
parameters:
  arrival: {type: gamma, scv: $arrival_scv}
  service: {type: gamma, mean: 1, scv: $service_scv}
grid:
  servers: [1, 2, 5, 10, 20]
  load: [0.6, 0.7, 0.8, 0.9, 0.95]
  arrival_scv: [0.5, 1, 2, 4]
  service_scv: [0.5, 1, 2, 4]
methods: [erlang, allen-cunneen, sakasegawa, whitt, exact, simulation]
simulation: {jobs: 50000}
criteria:
  - {name: wait-10pct, test: tolerance, metric: wait_mean, within: 0.1}
table: {by: [arrival_scv, service_scv], from: load}
