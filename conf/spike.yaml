# Does a service with retries recover from a spike? It can serve 40 requests a second, and gets 80 for ten seconds.
model: system
parameters:
  stations:
    - {name: web, servers: 4, capacity: $capacity}
  classes:
    - name: users
      schedule:
        length: 10s
        rate: [20, 80, 20, 20, 20, 20]
        label: [before, spike, after 0s, after 10s, after 20s, after 30s]
        start: empty
      timeout: 1s
      retries: 2
      steps: [{at: web, service: {type: exponential, mean: 100ms}}]
grid:
  capacity: [10, 20, 40, 80, inf]
methods: [simulation]
simulation: {jobs: 30000}
criteria:
  - {name: recovers, test: limit, metric: failure_probability, period: 6, at_most: 0.05}
