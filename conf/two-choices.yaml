# Each request joins the shorter of two queues picked at random. The mean-field formula assumes
# infinitely many servers. How many are needed for its mean response to be within 5%?
model: system
parameters:
  stations:
    - {name: pool, instances: $servers, dispatch: shortest-queue, choices: 2}
  classes:
    - name: job
      arrival: {type: exponential, rate: $load * $servers}
      steps: [{at: pool, service: {type: exponential, mean: 1}}]
grid:
  load: [0.5, 0.7, 0.8, 0.9, 0.95]
  servers: [2, 3, 5, 7, 10, 15, 20, 30, 50, 70, 100, 150]
methods: [mean-field, simulation]
simulation: {precision: {decided: true, max_replications: 128}}
criteria:
  - {name: five-percent, test: tolerance, metric: response_mean, within: 0.05}
table: {by: load, from: servers}
