# The question of Green, Kolesar and Soares (2001): where does staffing by a stationary formula meet its target?
# Each rule staffs a day for 80% of the jobs to start at once, and exact shows what that staffing achieves.
# Times are in hours. The size is the mean offered load in erlangs, and mu is one over the mean service time.
model: varying-queue
parameters:
  schedule:
    length: $hours
    rate: {mean: $size, amplitude: $amplitude, periods: $periods}
    scale: $mu
    servers: {rule: $rule, service_level: 0.8}
  service: {type: exponential, rate: $mu}
  target: 0
grid:
  rule: [sipp, lag-sipp, mol]
  hours: [0.5, 1, 2]
  periods: [48, 24, 12]
  size: [4, 16, 64]
  amplitude: [0.1, 0.5, 1]
  mu: [1, 4, 16]
where: hours * periods == 24
methods: [exact]
criteria:
  # In no period may more than 22% of the jobs wait, which is a tenth more than planned.
  - {name: meets-target, test: limit, metric: service_level, at_least: 0.78}
table: {by: [rule, hours, amplitude], up_to: size, from: mu}
