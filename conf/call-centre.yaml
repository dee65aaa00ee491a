# How far do Erlang C and Erlang A mislead a call centre whose handling times are lognormal?
# Times are in seconds. With a patience, the method erlang is Erlang A. Erlang C assumes that no caller gives up.
model: queue
seed: 1957
parameters:
  service: {type: lognormal, mean: 300, scv: $scv}
  patience: {type: exponential, mean: $mean_patience}
  target: 20
grid:
  servers: [10, 30, 100]
  load: [0.8, 0.85, 0.9, 0.95]
  scv: [0.5, 1, 2, 4]
  mean_patience: [60, 300, 3600]
define:
  delayed: erlang_c(servers, servers * load)
  drain: servers * (1 - load) / 300
formulas:
  - {name: erlang-c, metric: service_level, value: 1 - delayed * exp(-drain * 20)}
  - {name: erlang-c, metric: wait_mean, value: delayed / drain}
methods: [erlang, simulation]
simulation: {jobs: 200000}
criteria:
  - {name: level-2pct, test: tolerance, metric: service_level, within: 0.02}
  - {name: wait-10pct, test: tolerance, metric: wait_mean, within: 0.1}
table: {by: [mean_patience, scv], up_to: load}
