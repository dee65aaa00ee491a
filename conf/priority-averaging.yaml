# Where is it good enough to model the interruptions as a slower server (averaging), and where must
# they be summed as random times? The sweep varies alpha, the load and the variability.
model: priority
seed: 2
parameters:
  arrival_low: {type: exponential, rate: 1}
  arrival_high: {type: exponential}              # alpha sets its mean
  service_high: {type: two-moment, scv: $scv}    # load_high sets its mean
  service_low: {type: exponential}               # load_low sets its mean
  load_high: 0.5
grid:
  alpha: [1, 3, 10, 30, 100, 300, 1000, 10000]
  load_low: [0.1, 0.3, 0.4, 0.45]
  scv: [0, 1, 9]
methods: [averaging, busy-period-sum, service-sum, exact]
simulation: {jobs: 200000, replications: 8, precision: {decided: true, max_replications: 32}}
criteria:
  - {name: sojourn-5pct, test: tolerance, metric: low_sojourn_mean, within: 0.05}
table: {by: [scv, load_low], from: alpha}
