# Agents for each half-hour of a made-up day, by four rules, and the service level that each plan really achieves.
model: varying-queue
parameters:
  schedule:
    file: made-up-calls.csv
    count: Calls
    label: Time
    length: 30min
    start: empty
    servers: {rule: $rule, service_level: 0.8}
  service: {type: exponential, mean: 10min}
  target: 20s
grid:
  rule: [sipp, lag-sipp, mol, exact]
methods: [sipp, exact]
criteria:
  - {name: meets-target, test: limit, metric: service_level, at_least: 0.8}
