# How many agents keep the mean wait under 30 s? Calls take 5 minutes, with an scv of 4, and lambda
# is in calls per minute. Three formulas are compared with the true value.
model: queue
parameters:
  service: {type: hyperexponential, mean: 5, scv: 4}
grid:
  lambda: [0.5, 1, 2, 4, 8]
  servers: {from: 1, to: 60, step: 1}
define:
  offered: 5 * lambda
where: servers > offered and servers < 1.2 * offered + 7
methods: [erlang, allen-cunneen, sakasegawa, exact]
criteria:
  - {name: half-a-minute, test: limit, metric: wait_mean, at_most: 0.5}
table: {by: lambda, from: servers}
