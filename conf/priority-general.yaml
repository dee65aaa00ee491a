# There is no closed form when the high-priority arrivals are not Poisson. How close do the
# approximations then come to the direct simulation?
model: priority
seed: 2
parameters:
  arrival_low: {type: erlang, k: 2, rate: 1}
  service_low: {type: two-moment, scv: 0.5}
  arrival_high: {type: two-moment, scv: $scv_arrival}
  service_high: {type: two-moment, scv: $scv_service}
  load_low: 0.4
grid:
  alpha: [10, 30, 100]
  load_high: [0.3, 0.5]
  scv_arrival: [0, 4, 9]
  scv_service: [0, 1, 9]
methods: [averaging, busy-period-sum, service-sum, simulation]
simulation: {jobs: 50000, replications: 16}
criteria:
  - {name: sojourn-5pct, test: tolerance, metric: low_sojourn_mean, within: 0.05}
table: {by: [scv_arrival, scv_service], from: alpha}
