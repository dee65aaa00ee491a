# How many instances of four workers keep the 99th percentile under 300 ms? Each dispatch rule is
# simulated, and "pooled" is the spreadsheet's answer: one queue in front of all the workers.
model: system
parameters:
  stations:
    - {name: web, instances: $instances, servers: 4, dispatch: $dispatch}
  classes:
    - name: page
      arrival: {type: exponential, rate: $rate}
      steps: [{at: web, service: {type: exponential, mean: 50ms}}]
grid:
  dispatch: [random, round-robin, shortest-queue]
  rate: [200/s, 400/s, 800/s]
  instances: {from: 1, to: 20, step: 1}
define:
  busy: rate * 50ms / 4          # the number of instances that the work would keep fully busy
where: instances >= floor(busy) and instances <= 1.3 * busy + 2
methods: [pooled, simulation]
simulation: {jobs: 250000}
criteria:
  - {name: sla, test: limit, metric: response_p99, at_most: 300ms}
table: {by: [rate, dispatch], from: instances}
